/** Who is calling, in which role, and from which web site. */
package dev.cocomo.kit.access;
