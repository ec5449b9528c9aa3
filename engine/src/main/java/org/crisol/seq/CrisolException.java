package org.crisol.seq;

import org.jspecify.annotations.Nullable;

/**
 * A failure that the user can put right. Its message is shown as it is, so it names the file, the record and the cause
 * wherever they are known.
 */
public abstract sealed class CrisolException extends RuntimeException permits BadInputException, LimitException {
    private static final long serialVersionUID = 1L;

    CrisolException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
