package org.moveover.portal.review;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How long things are kept.
 *
 * @param trackDays after which the track of a near miss is erased; its speed and time to impact stay
 */
@ConfigurationProperties("moveover.review")
record ReviewSettings(@DefaultValue("30") int trackDays) {}
