/** The board report, as a printable file and as a workbook. */
package dev.cocomo.portfolio.board;
