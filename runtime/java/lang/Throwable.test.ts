import { ArithmeticException } from "./ArithmeticException.js";
import { RuntimeException } from "./RuntimeException.js";

test("an exception is an Error whose stack trace starts as Java prints it", () => {
  function thrower() {
    return new ArithmeticException("/ by zero");
  }
  const error = thrower();
  expect(error).toBeInstanceOf(Error);
  expect(error.stack).toMatch(/^java\.lang\.ArithmeticException: \/ by zero\n +at thrower /);
});

test("the cause is JavaScript's cause too", () => {
  const cause = new ArithmeticException();
  expect(new RuntimeException("outer", cause).cause).toBe(cause);
  expect(cause).toMatchObject({ message: "" });
});

test("a subclass prints its own name, and its own getMessage", () => {
  class Overdrawn extends RuntimeException {
    getMessage() {
      return "by 5";
    }
  }
  expect(String(new Overdrawn())).toBe("Overdrawn: by 5");
});

test("a message that a subclass works out is JavaScript's message too", () => {
  class Late extends RuntimeException {
    amount = 5;
    getMessage() {
      return `by ${this.amount}`;
    }
  }
  const error = new Late();
  expect(error.message).toBe("by 5");
  error.message = "assigned";
  expect(error.message).toBe("assigned");
});
