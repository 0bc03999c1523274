/** Completes the generated OpenAPI document with what its scanner cannot see. */
package dev.cocomo.kit.openapi;
