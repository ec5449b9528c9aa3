package org.crisol.plugin;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** The values that a {@link Parameter} accepts, and how they are read from text. */
public sealed interface ValueType<T> {
    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException with the cause, worded for the user, if the text is not an accepted value
     */
    T parse(String text);

    /** On when the option is given. */
    record Flag() implements ValueType<Boolean> {
        @Override
        public Boolean parse(String text) {
            return Boolean.valueOf(text);
        }
    }

    /** A whole number in a closed range. */
    record Whole(int min, int max) implements ValueType<Integer> {
        @Override
        public Integer parse(String text) {
            try {
                int value = Integer.parseInt(text.strip());
                if (value >= min && value <= max) {
                    return value;
                }
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(refusal(text), e);
            }
            throw new IllegalArgumentException(refusal(text));
        }

        private String refusal(String text) {
            return "'" + text + "' is not a whole number from " + min + " to " + max;
        }
    }

    /** A real number in a closed range. */
    record Real(double min, double max) implements ValueType<Double> {
        @Override
        public Double parse(String text) {
            try {
                double value = new BigDecimal(text.strip()).doubleValue();
                if (value >= min && value <= max) {
                    return value;
                }
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(refusal(text), e);
            }
            throw new IllegalArgumentException(refusal(text));
        }

        /** The number as a person would write it: no exponent and no trailing zero. */
        public static String plain(double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }

        private String refusal(String text) {
            return "'" + text + "' is not a number from " + plain(min) + " to " + plain(max);
        }
    }

    /** One of a list, typed in any case. */
    record OneOf<T>(List<Choice<T>> choices) implements ValueType<T> {
        public OneOf {
            choices = List.copyOf(choices);
        }

        public List<String> ids() {
            return choices.stream().map(Choice::id).toList();
        }

        @Override
        public T parse(String text) {
            for (Choice<T> choice : choices) {
                if (choice.id().equalsIgnoreCase(text)) {
                    return choice.value();
                }
            }
            throw new IllegalArgumentException(
                    "'" + text + "' is not one of " + String.join(", ", ids()) + "." + Spelling.hint(text, ids()));
        }
    }

    /**
     * Free text.
     *
     * @param pattern a regular expression for the whole text, valid in both Java and Python, since Galaxy checks it too
     * @param expected what the pattern means, as in "a width or a range such as 8-20"
     */
    record Text<T>(String pattern, String expected, Function<String, T> parser) implements ValueType<T> {
        @Override
        public T parse(String text) {
            if (!text.matches(pattern)) {
                throw new IllegalArgumentException("'" + text + "' is not " + expected);
            }
            return parser.apply(text);
        }
    }

    /** A small text file. The user gives its path; the front end reads it, and the parser gets its content. */
    record FileContent<T>(DataKind kind, Function<String, T> parser) implements ValueType<T> {
        @Override
        public T parse(String text) {
            return parser.apply(text);
        }
    }
}
