/** What the methods that sample across a stack share. */
package org.fluecheck.calculate.traverse;
