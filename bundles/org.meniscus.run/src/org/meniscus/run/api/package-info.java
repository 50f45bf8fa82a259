/**
 * Supported API: the classes behind the extension points {@code org.meniscus.model.shapes}, {@code
 * forces} and {@code controllers}. Each turns an element of a scene into something that the solver
 * can use.
 *
 * <p>A provider needs a public constructor without arguments. It is called, on any thread, whenever
 * a scene is checked, which the editor does after every change. The element's attributes have by
 * then passed their declared limits. Read them at once: an element is not valid after the call.
 */
package org.meniscus.run.api;
