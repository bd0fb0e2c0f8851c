package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** Once an index into the sender's permissions. Senders now put 0 here. */
@Documented
@Range(max = 31)
@Target(ElementType.RECORD_COMPONENT)
public @interface SspIndex {}
