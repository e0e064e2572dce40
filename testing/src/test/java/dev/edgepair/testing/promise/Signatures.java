package dev.edgepair.testing.promise;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program may rely on in a class, a fact to a line. A compatible change adds lines, and takes none away. */
final class Signatures {
    private final Class<?> type;
    private final SortedSet<String> facts = new TreeSet<>();

    private Signatures(Class<?> type) {
        this.type = type;
    }

    static SortedSet<String> of(Class<?> type) throws IllegalAccessException {
        var signatures = new Signatures(type);
        if (Modifier.isPublic(type.getModifiers())) {
            signatures.describeType();
            signatures.describeMembers();
        }
        return signatures.facts;
    }

    private void describeType() {
        add(type.isInterface() ? "is an interface" : "is a class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> add("extends " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            // All on one line, because one more would break every implementation.
            add("can be extended by implementing "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName() + names(method.getGenericParameterTypes()))
                            .sorted()
                            .toList());
        }
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                add(((Enum<?>) constant).name() + " has ordinal " + ((Enum<?>) constant).ordinal());
            }
        }
    }

    private void describeMembers() throws IllegalAccessException {
        for (Constructor<?> constructor : type.getConstructors()) {
            add("new" + parametersAndThrows(constructor));
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("dev.edgepair") && !method.isSynthetic()) {
                add((Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + method.getName()
                        + parametersAndThrows(method)
                        + ": "
                        + method.getGenericReturnType().getTypeName());
            }
        }
        for (Field field : type.getFields()) {
            // The compiler copies these into their users.
            boolean constant =
                    Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive();
            add(field.getName() + ": " + field.getGenericType().getTypeName()
                    + (constant ? " = " + exactly(field.get(null)) : ""));
        }
    }

    /** JDKs differ in the decimals that they print. */
    private static String exactly(Object value) {
        return value instanceof Float || value instanceof Double
                ? Double.toHexString(((Number) value).doubleValue())
                : value.toString();
    }

    private static String parametersAndThrows(Executable member) {
        Type[] thrown = member.getGenericExceptionTypes();
        return names(member.getGenericParameterTypes())
                + (member.isVarArgs() ? "..." : "")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }

    private void add(String fact) {
        facts.add(type.getName() + " " + fact.replace("dev.edgepair.", "").replace("java.lang.", ""));
    }
}
