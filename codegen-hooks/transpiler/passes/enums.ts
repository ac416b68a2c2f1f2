// An enum becomes a class whose constructors also take a name and an ordinal, with its `values` and `valueOf` spelled out.
import { block, call, cast, exit, field, hiddenField, literal, local } from "../tree/build.js";
import type { Expression, Invocation, New } from "../tree/code.js";
import type { Class } from "../tree/declarations.js";
import { STRING } from "../tree/keys.js";
import { constructorsOf, fieldsOf, methodsOf, type Program } from "../tree/Program.js";
import { constructorCallOf, passFirst } from "./constructors.js";

const ENUM_CONSTRUCTOR = "java/lang/Enum.<init>(Ljava/lang/String;I)V";
const VALUE_OF = "java/lang/Enum.valueOf(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;";
const CLONE = "java/lang/Object.clone()Ljava/lang/Object;";

function extendConstructors(program: Program, owner: Class): void {
  for (const constructor of constructorsOf(owner)) {
    const added = [program.variable("$name", STRING), program.variable("$ordinal", "int")];
    const above: Invocation = constructorCallOf(constructor);
    constructor.parameters.unshift(...added);
    passFirst(
      above,
      added.map((variable) => local(variable, constructor.at)),
    );
    if (program.method(above.key) === undefined) above.key = ENUM_CONSTRUCTOR;
  }
}

function expand(program: Program, owner: Class): void {
  const { at, type } = owner;
  const constants = fieldsOf(owner).filter(({ isEnumConstant }) => isEnumConstant);
  constants.forEach(({ initializer, name, at }, ordinal) =>
    passFirst(initializer as New, [literal(STRING, name, at), literal("int", ordinal, at)]),
  );
  const elements = constants.map(({ key }) => field(key, at));
  const initializer: Expression = { kind: "array", type: `${type}[]`, at, elements };
  const values = {
    ...hiddenField(owner, "$VALUES", initializer.type),
    isStatic: true,
    access: "private",
    initializer,
  } as const;
  program.add(owner, values, owner.members.indexOf(constants[constants.length - 1]) + 1);
  for (const method of methodsOf(owner).filter(({ isDerived }) => isDerived)) {
    const [name] = method.parameters;
    const result =
      name === undefined
        ? { ...call(CLONE, at, [], field(values.key, at)), type: values.type }
        : cast(
            type,
            call(VALUE_OF, at, [{ kind: "class", type: "java.lang.Class", at, of: type }, local(name, at)]),
            true,
          );
    method.body = block(at, [exit("return", result)]);
  }
}

export function expandEnums(program: Program): void {
  for (const owner of program.classes.values()) {
    if (owner.kind === "enum") expand(program, owner);
    if (owner.kind === "enum" || program.parentOf(owner)?.kind === "enum") extendConstructors(program, owner);
  }
}
