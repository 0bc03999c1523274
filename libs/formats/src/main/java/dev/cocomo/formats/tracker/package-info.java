/** The webhooks and exports of Jira, GitHub, GitLab and Azure DevOps, and the mapping that makes work items of them. */
package dev.cocomo.formats.tracker;
