/** The first step: a user's file becomes a test document, or is refused with every fault in it. */
package org.fluecheck.read;
