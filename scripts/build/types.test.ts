// The published types, as a user's compiler sees them.
import { join } from "node:path";
import ts from "typescript";
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { packageRoot } from "../testing/packageRoot.js";
import { CONSTRUCTOR, signaturesOf } from "./checks/signatures.js";

const NUMERIC = `Int64 Int64Array StrictMath JavaMath JavaNumber JavaBoolean Byte Short Integer Long Float Double
  BigInteger BigDecimal MathContext RoundingMode Ints Longs Floats Doubles Converter`.split(/\s+/);

const root = join(packageRoot(), "dist/cjs/runtime/index.d.ts");
const program = ts.createProgram([root], {
  strict: true,
  lib: ["lib.es2022.d.ts"],
  types: [],
  module: ts.ModuleKind.NodeNext,
});
const checker = program.getTypeChecker();
const exported = new Map(
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(root)))
    .map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol)]),
);
const sidesOf = (name) => [
  checker.getTypeOfSymbol(exported.get(name)),
  checker.getDeclaredTypeOfSymbol(exported.get(name)),
];

test("every public member of the numeric classes has a doc comment", () => {
  const isBare = (member) =>
    !["prototype", "className"].includes(member.name) &&
    !(ts.getCombinedModifierFlags(member.declarations[0]) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    member.getDocumentationComment(checker).length === 0;
  const bare = NUMERIC.flatMap((name) =>
    sidesOf(name).flatMap((side) =>
      side
        .getProperties()
        .filter(isBare)
        .map((member) => `${name}.${member.name}`),
    ),
  );
  expect(bare).toEqual([]);
});

test("the type of every long parameter says that it takes a bigint, a number and words", () => {
  const kinds = [
    checker.getBigIntType(),
    checker.getNumberType(),
    checker.getDeclaredTypeOfSymbol(exported.get("Int64Like")),
  ];
  const takes = (signature, position, kind) => {
    if (signature.parameters.slice(0, position).some(({ valueDeclaration }) => valueDeclaration.dotDotDotToken))
      return true;
    const declared = signature.parameters[position]?.valueDeclaration;
    const type = declared && checker.getTypeOfSymbol(signature.parameters[position]);
    return declared !== undefined && (!!declared.dotDotDotToken || checker.isTypeAssignableTo(kind, type));
  };
  const narrow = [];
  let count = 0;
  for (const [className, { functions, methods }] of signaturesOf(MANIFEST)) {
    const name = MANIFEST.classes[className].export;
    if (!exported.has(name) || className.startsWith("java/util/function/")) continue;
    const [statics, instance] = sidesOf(name);
    for (const [side, table] of [
      [statics, functions],
      [instance, methods],
    ]) {
      for (const [member, { forms, isPublic }] of table) {
        const property = side.getProperty(member);
        const signatures =
          member === CONSTRUCTOR
            ? statics.getConstructSignatures()
            : property && checker.getTypeOfSymbol(property).getCallSignatures();
        const positions = new Set(
          forms.flatMap((form) => form.flatMap((type, i) => (/^(J|LanyLong;)$/.test(type) ? i : []))),
        );
        for (const position of isPublic && signatures ? positions : []) {
          count++;
          if (!kinds.every((kind) => signatures.some((each) => takes(each, position, kind))))
            narrow.push(`${name}.${member}`);
        }
      }
    }
  }
  expect(narrow).toEqual([]);
  expect(count).toBeGreaterThan(200);
});
