set local client_min_messages = warning;

create table if not exists portfolio_mart (
  format_version integer primary key,
  refreshed_at timestamptz not null
);

create table if not exists portfolio_project (
  id text primary key,
  revision bigint not null,
  maintenance_revision bigint not null,
  name text not null,
  model text not null,
  stage text not null,
  status text not null,
  start_date date,
  finish_date date,
  sloc float8 not null,
  effort_pm float8 not null,
  schedule_months float8 not null,
  total_risk float8 not null,
  maintenance_effort_pm float8 not null,
  forecast_effort_pm float8 not null,
  currency text not null,
  cost float8 not null,
  maintenance_cost float8 not null,
  ownership_cost float8 not null,
  forecast_cost float8 not null,
  health text,
  percent_complete float8,
  scope_growth_percent float8,
  forecast_finish_date date
);

create table if not exists portfolio_project_tag (
  project_id text not null references portfolio_project on delete cascade,
  name text not null,
  value text not null
);

create index if not exists portfolio_project_tag_by_project on portfolio_project_tag (project_id);

create table if not exists portfolio_demand (
  month date,
  currency text,
  development_staff float8 not null,
  maintenance_staff float8 not null,
  cost float8 not null,
  maintenance_cost float8 not null,
  primary key (month, currency)
);

create table if not exists portfolio_snapshot (
  id text primary key,
  name text not null,
  taken_at timestamptz not null,
  project_count integer not null,
  sloc float8 not null,
  effort_pm float8 not null,
  effort_p10_pm float8 not null,
  effort_p50_pm float8 not null,
  effort_p90_pm float8 not null,
  maintenance_effort_pm float8 not null
);

create table if not exists portfolio_snapshot_cost (
  snapshot_id text references portfolio_snapshot on delete cascade,
  currency text,
  cost float8 not null,
  maintenance_cost float8 not null,
  primary key (snapshot_id, currency)
);
