package org.drexplorer.ui.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a model or a service of which a window has one instance. A controller, or another shared class, gets it by naming
 * it in its only constructor. It is made when it is first needed, so a new model does not have to be registered.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Shared {}
