/** The frame that every service's pages share. Its templates and assets are this module's resources. */
package dev.cocomo.kit.page;
