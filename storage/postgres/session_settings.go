package postgres

// sessionSetup runs on every new connection. Its settings override those of the server, the database and
// the role, even after a reload. The first statement keeps the second from timing out.
const sessionSetup = `SET statement_timeout = 0; SELECT ` + noTimeouts + waitForTheDisk + assumedDefaults + noticeDeadNodes + indexProbesOnly

// noTimeouts lets long work finish. Migrations, checks, backups, restores, jobs and workers all share the
// connections with requests, and writes wait for their locks. transaction_timeout came with PostgreSQL 17.
const noTimeouts = `
	set_config('lock_timeout', '0', false),
	CASE WHEN current_setting('transaction_timeout', true) IS NOT NULL THEN set_config('transaction_timeout', '0', false) END,`

// waitForTheDisk overrides synchronous_commit=off, and keeps any stricter choice.
const waitForTheDisk = `
	set_config('synchronous_commit', coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on'), false),`

// assumedDefaults restores those of PostgreSQL's defaults that Cairn depends on. With a stricter isolation,
// a transaction that has waited for a lock would read what was there before the wait. The idle timeouts are
// off because a session that has a lock may be idle for a long time.
const assumedDefaults = `
	set_config('default_transaction_isolation', 'read committed', false), set_config('TimeZone', 'UTC', false),
	set_config('idle_session_timeout', '0', false), set_config('idle_in_transaction_session_timeout', '0', false),`

// noticeDeadNodes frees the locks of a node that lost power or its network in half a minute, not in two hours.
const noticeDeadNodes = `
	set_config('tcp_keepalives_idle', '15', false), set_config('tcp_keepalives_interval', '5', false),
	set_config('tcp_keepalives_count', '3', false), set_config('tcp_user_timeout', '30000', false),`

// indexProbesOnly keeps a plan that was made while a table was small from reading
// all of it once it has grown. A query that needs a scan allows one with SET LOCAL.
const indexProbesOnly = `
	set_config('plan_cache_mode', 'force_generic_plan', false), set_config('jit', 'off', false),
	set_config('enable_seqscan', 'off', false), set_config('enable_bitmapscan', 'off', false),
	set_config('enable_hashjoin', 'off', false), set_config('enable_mergejoin', 'off', false)`
