/** What each rating means, in words for forms to show. */
package dev.cocomo.model.guide;
