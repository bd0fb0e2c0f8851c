package org.moveover.portal.shell;

/** An application event that open screens should show at once. */
public interface News {}
