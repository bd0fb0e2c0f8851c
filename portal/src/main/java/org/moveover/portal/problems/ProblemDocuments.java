package org.moveover.portal.problems;

import org.moveover.zone.BadInputException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Answers every failed HTTP request with an RFC 9457 problem document. */
@RestControllerAdvice
class ProblemDocuments extends ResponseEntityExceptionHandler {
    @ExceptionHandler
    ProblemDetail refused(Refusal refusal) {
        return ProblemDetail.forStatusAndDetail(refusal.status(), refusal.getMessage());
    }

    @ExceptionHandler
    ProblemDetail badInput(BadInputException failure) {
        var problem = ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, failure.getMessage());
        failure.field().ifPresent(field -> problem.setProperty("field", field));
        return problem;
    }
}
