/** Compares the copies that services keep with what their owners have stored, and has what differs sent again. */
package dev.cocomo.kit.audit;
