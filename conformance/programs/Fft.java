/** The spectrum of a windowed chord, by a radix-2 fast Fourier transform. The argument scales the work. */
public class Fft {
    private final int size;
    private final double[] cosines, sines;

    Fft(int size) {
        if (Integer.bitCount(size) != 1) throw new IllegalArgumentException(size + " is no power of two");
        this.size = size;
        cosines = new double[size / 2];
        sines = new double[size / 2];
        for (int i = 0; i < size / 2; i++) {
            cosines[i] = Math.cos(-2 * Math.PI * i / size);
            sines[i] = Math.sin(-2 * Math.PI * i / size);
        }
    }

    private static void swap(double[] values, int i, int j) {
        double held = values[i];
        values[i] = values[j];
        values[j] = held;
    }

    void forward(double[] re, double[] im) {
        int spare = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            int j = Integer.reverse(i) >>> spare;
            if (j <= i) continue;
            swap(re, i, j);
            swap(im, i, j);
        }
        for (int half = 1, stride = size / 2; half < size; half *= 2, stride /= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int i = start, k = 0; i < start + half; i++, k += stride) {
                    int j = i + half;
                    double real = re[j] * cosines[k] - im[j] * sines[k];
                    double imaginary = re[j] * sines[k] + im[j] * cosines[k];
                    re[j] = re[i] - real;
                    im[j] = im[i] - imaginary;
                    re[i] += real;
                    im[i] += imaginary;
                }
            }
        }
    }

    void inverse(double[] re, double[] im) {
        forward(im, re);
        for (int i = 0; i < size; i++) {
            re[i] /= size;
            im[i] /= size;
        }
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        final int size = 1024, rate = 8000;
        double[] signal = new double[size], re = new double[size], im = new double[size];
        for (int i = 0; i < size; i++) {
            for (int semitones : new int[] {0, 4, 7, 12}) {
                double pitch = 440 * Math.pow(2, semitones / 12.0);
                signal[i] += Math.sin(2 * Math.PI * pitch * i / rate) * Math.exp(-semitones / 9d);
            }
            re[i] = signal[i] *= 0.5 - 0.5 * Math.cos(2 * Math.PI * i / (size - 1));
        }

        Fft fft = new Fft(size);
        fft.forward(re, im);
        double[] level = new double[size / 2];
        for (int i = 0; i < level.length; i++) level[i] = 20 * Math.log10(Math.hypot(re[i], im[i]));
        for (int i = 1; i + 1 < level.length; i++) {
            if (level[i] > 0 && level[i] > level[i - 1] && level[i] >= level[i + 1]) {
                float pitch = (float) i * rate / size;
                System.out.println(pitch + " Hz: " + level[i] + " dB, phase " + Math.atan2(im[i], re[i]));
            }
        }

        for (int trip = 1; trip <= 20 * scale; trip++) {
            fft.inverse(re, im);
            if (trip % (4 * scale) == 0) {
                double error = 0;
                for (int i = 0; i < size; i++) error += Math.abs(re[i] - signal[i]) + Math.abs(im[i]);
                System.out.println("error after " + trip + " round trips: " + error);
            }
            fft.forward(re, im);
        }

        try {
            new Fft(1000);
        } catch (IllegalArgumentException e) {
            System.out.println(e);
        }
    }
}
