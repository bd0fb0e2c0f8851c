package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A counter that goes up by one with each message, or each revision of its content, and wraps from 127. */
@Documented
@Range(max = 127)
@Target(ElementType.RECORD_COMPONENT)
public @interface MsgCount {}
