// The case mappings of Unicode 16, which JDK 25 follows. Engines follow other versions, so theirs cannot be used.
//
// An entry is `from:to`, in hexadecimal. `from` is a code point, a range `first-last`, or `first~last` for every
// second code point of a range. `to` is the image of `first`, and the rest of the range follows in step.
// Code points after a comma are appended to each image.

/** Capitals and their small letters, where each maps to the other. */
export const CASE_PAIRS =
  "41-5a:61 c0-d6:e0 d8-de:f8 100~12e:101 132~136:133 139~147:13a 14a~176:14b 178:ff 179~17d:17a 181:253 " +
  "182~184:183 186:254 187:188 189-18a:256 18b:18c 18e:1dd 18f:259 190:25b 191:192 193:260 194:263 196:269 197:268 " +
  "198:199 19c:26f 19d:272 19f:275 1a0~1a4:1a1 1a6:280 1a7:1a8 1a9:283 1ac:1ad 1ae:288 1af:1b0 1b1-1b2:28a " +
  "1b3~1b5:1b4 1b7:292 1b8:1b9 1bc:1bd 1c4:1c6 1c7:1c9 1ca:1cc 1cd~1db:1ce 1de~1ee:1df 1f1:1f3 1f4:1f5 1f6:195 " +
  "1f7:1bf 1f8~21e:1f9 220:19e 222~232:223 23a:2c65 23b:23c 23d:19a 23e:2c66 241:242 243:180 244:289 245:28c " +
  "246~24e:247 370~372:371 376:377 37f:3f3 386:3ac 388-38a:3ad 38c:3cc 38e-38f:3cd 391-3a1:3b1 3a3-3ab:3c3 3cf:3d7 " +
  "3d8~3ee:3d9 3f7:3f8 3f9:3f2 3fa:3fb 3fd-3ff:37b 400-40f:450 410-42f:430 460~480:461 48a~4be:48b 4c0:4cf " +
  "4c1~4cd:4c2 4d0~52e:4d1 531-556:561 10a0-10c5:2d00 10c7:2d27 10cd:2d2d 13a0-13ef:ab70 13f0-13f5:13f8 1c89:1c8a " +
  "1c90-1cba:10d0 1cbd-1cbf:10fd 1e00~1e94:1e01 1ea0~1efe:1ea1 1f08-1f0f:1f00 1f18-1f1d:1f10 1f28-1f2f:1f20 " +
  "1f38-1f3f:1f30 1f48-1f4d:1f40 1f59~1f5f:1f51 1f68-1f6f:1f60 1f88-1f8f:1f80 1f98-1f9f:1f90 1fa8-1faf:1fa0 " +
  "1fb8-1fb9:1fb0 1fba-1fbb:1f70 1fbc:1fb3 1fc8-1fcb:1f72 1fcc:1fc3 1fd8-1fd9:1fd0 1fda-1fdb:1f76 1fe8-1fe9:1fe0 " +
  "1fea-1feb:1f7a 1fec:1fe5 1ff8-1ff9:1f78 1ffa-1ffb:1f7c 1ffc:1ff3 2132:214e 2160-216f:2170 2183:2184 " +
  "24b6-24cf:24d0 2c00-2c2f:2c30 2c60:2c61 2c62:26b 2c63:1d7d 2c64:27d 2c67~2c6b:2c68 2c6d:251 2c6e:271 2c6f:250 " +
  "2c70:252 2c72:2c73 2c75:2c76 2c7e-2c7f:23f 2c80~2ce2:2c81 2ceb~2ced:2cec 2cf2:2cf3 a640~a66c:a641 " +
  "a680~a69a:a681 a722~a72e:a723 a732~a76e:a733 a779~a77b:a77a a77d:1d79 a77e~a786:a77f a78b:a78c a78d:265 " +
  "a790~a792:a791 a796~a7a8:a797 a7aa:266 a7ab:25c a7ac:261 a7ad:26c a7ae:26a a7b0:29e a7b1:287 a7b2:29d a7b3:ab53 " +
  "a7b4~a7c2:a7b5 a7c4:a794 a7c5:282 a7c6:1d8e a7c7~a7c9:a7c8 a7cb:264 a7cc:a7cd a7d0:a7d1 a7d6~a7da:a7d7 a7dc:19b " +
  "a7f5:a7f6 ff21-ff3a:ff41 10400-10427:10428 104b0-104d3:104d8 10570-1057a:10597 1057c-1058a:105a3 " +
  "1058c-10592:105b3 10594-10595:105bb 10c80-10cb2:10cc0 10d50-10d65:10d70 118a0-118bf:118c0 16e40-16e5f:16e60 " +
  "1e900-1e921:1e922";

/** Lower-case mappings that have no inverse. */
export const LOWER_ONE_WAY = "130:69 1c5:1c6 1c8:1c9 1cb:1cc 1f2:1f3 3f4:3b8 1e9e:df 2126:3c9 212a:6b 212b:e5";

/** Upper-case mappings that have no inverse. */
export const UPPER_ONE_WAY =
  "b5:39c 131:49 17f:53 1c5:1c4 1c8:1c7 1cb:1ca 1f2:1f1 345:399 3c2:3a3 3d0:392 3d1:398 3d5:3a6 3d6:3a0 3f0:39a " +
  "3f1:3a1 3f5:395 1c80:412 1c81:414 1c82:41e 1c83-1c84:421 1c85:422 1c86:42a 1c87:462 1c88:a64a 1e9b:1e60 " +
  "1fbe:399";

/** Letters that become several in an upper-case string, as ß becomes SS. */
export const UPPER_EXPANSIONS =
  "df:53,53 149:2bc,4e 1f0:4a,30c 390:399,308,301 3b0:3a5,308,301 587:535,552 1e96:48,331 1e97:54,308 1e98:57,30a " +
  "1e99:59,30a 1e9a:41,2be 1f50:3a5,313 1f52:3a5,313,300 1f54:3a5,313,301 1f56:3a5,313,342 1f80-1f87:1f08,399 " +
  "1f88-1f8f:1f08,399 1f90-1f97:1f28,399 1f98-1f9f:1f28,399 1fa0-1fa7:1f68,399 1fa8-1faf:1f68,399 1fb2:1fba,399 " +
  "1fb3:391,399 1fb4:386,399 1fb6:391,342 1fb7:391,342,399 1fbc:391,399 1fc2:1fca,399 1fc3:397,399 1fc4:389,399 " +
  "1fc6:397,342 1fc7:397,342,399 1fcc:397,399 1fd2:399,308,300 1fd3:399,308,301 1fd6:399,342 1fd7:399,308,342 " +
  "1fe2:3a5,308,300 1fe3:3a5,308,301 1fe4:3a1,313 1fe6:3a5,342 1fe7:3a5,308,342 1ff2:1ffa,399 1ff3:3a9,399 " +
  "1ff4:38f,399 1ff6:3a9,342 1ff7:3a9,342,399 1ffc:3a9,399 fb00:46,46 fb01:46,49 fb02:46,4c fb03:46,46,49 " +
  "fb04:46,46,4c fb05:53,54 fb06:53,54 fb13:544,546 fb14:544,535 fb15:544,53b fb16:54e,546 fb17:544,53d";
