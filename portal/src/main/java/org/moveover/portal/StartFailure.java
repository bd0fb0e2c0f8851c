package org.moveover.portal;

import java.sql.SQLException;
import org.moveover.zone.BadInputException;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;

/** Finds, under Spring's wrappers, a cause that the user can mend; and keeps Spring from printing a trace for it. */
final class StartFailure implements SpringBootExceptionReporter, Ordered {
    /** The failure in the user's words if it is theirs to mend, and else as it is. */
    static RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException bad) {
                return bad;
            }
            if (cause instanceof BindException setting) {
                return new BadInputException(
                        "the setting " + setting.getName() + " is wrong: "
                                + NestedExceptionUtils.getMostSpecificCause(setting)
                                        .getMessage(),
                        failure);
            }
            if (cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches("08...|28...|3D000")) {
                return new BadInputException("cannot open the database: " + sql.getMessage(), failure);
            }
        }
        return failure;
    }

    @Override
    public boolean reportException(Throwable failure) {
        return failure instanceof RuntimeException thrown && explained(thrown) instanceof BadInputException;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
