/** What is worked out for a test as a whole, whatever its methods. */
package org.fluecheck.calculate.test;
