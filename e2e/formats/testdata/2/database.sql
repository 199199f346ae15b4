-- A site for tests, written by make record-format. Its keys and passwords open nothing else.
CREATE TABLE public.access_keys (
    id text NOT NULL,
    user_id text NOT NULL,
    label text NOT NULL,
    sealed_secret bytea NOT NULL,
    limits jsonb NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone
);
CREATE TABLE public.activity (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    action text NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    address text NOT NULL,
    version uuid,
    destroyed uuid,
    detail text
);
CREATE TABLE public.activity_minutes (
    bucket bigint NOT NULL,
    minute timestamp with time zone NOT NULL,
    changes bigint NOT NULL,
    first_seq uuid NOT NULL,
    last_seq uuid NOT NULL,
    planned boolean NOT NULL,
    actor jsonb NOT NULL,
    action text NOT NULL,
    least_key text NOT NULL COLLATE pg_catalog."C",
    most_key text NOT NULL COLLATE pg_catalog."C"
)
WITH (fillfactor='90');
CREATE TABLE public.activity_progress (
    only_row boolean DEFAULT true NOT NULL,
    counted timestamp with time zone NOT NULL,
    settled timestamp with time zone NOT NULL,
    CONSTRAINT activity_progress_only_row_check CHECK (only_row)
);
CREATE TABLE public.backlog (
    bucket bigint NOT NULL,
    markers bigint NOT NULL,
    oldest uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', vacuum_index_cleanup='on');
CREATE TABLE public.backlog_ages (
    bucket bigint NOT NULL,
    second bigint NOT NULL,
    markers bigint NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE public.backup_holds (
    id integer NOT NULL,
    after uuid NOT NULL,
    last uuid NOT NULL
);
CREATE TABLE public.blob_stores (
    name text NOT NULL,
    place text NOT NULL
);
CREATE TABLE public.blobs (
    id uuid NOT NULL,
    size bigint DEFAULT 0 NOT NULL,
    bucket bigint,
    refs bigint DEFAULT 0 NOT NULL,
    released_at timestamp with time zone,
    doomed boolean DEFAULT false NOT NULL,
    store text NOT NULL,
    block_crcs bytea,
    data bytea,
    proven_for bigint[],
    CONSTRAINT blobs_check CHECK (((NOT doomed) OR (refs = 0))),
    CONSTRAINT blobs_check1 CHECK (((refs = 0) = (released_at IS NOT NULL))),
    CONSTRAINT blobs_refs_check CHECK ((refs >= 0))
);
ALTER TABLE ONLY public.blobs ALTER COLUMN block_crcs SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.blobs ALTER COLUMN data SET STORAGE EXTERNAL;
CREATE TABLE public.bucket_usage (
    bucket bigint NOT NULL,
    objects bigint DEFAULT 0 NOT NULL,
    bytes bigint DEFAULT 0 NOT NULL,
    versions bigint DEFAULT 0 NOT NULL,
    stored_bytes bigint DEFAULT 0 NOT NULL,
    markers bigint DEFAULT 0 NOT NULL,
    deleted bigint DEFAULT 0 NOT NULL,
    upload_bytes bigint DEFAULT 0 NOT NULL,
    physical_bytes bigint DEFAULT 0 NOT NULL,
    lone bigint DEFAULT 0 NOT NULL,
    markers_made bigint DEFAULT 0 NOT NULL,
    reaped_in_band bigint DEFAULT 0 NOT NULL,
    reaped_in_background bigint DEFAULT 0 NOT NULL,
    bytes_freed bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='20');
CREATE TABLE public.buckets (
    id bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    acl jsonb,
    acl_seq uuid NOT NULL,
    settings jsonb NOT NULL,
    settings_seq uuid NOT NULL,
    past_known_since timestamp with time zone,
    replication jsonb
);
CREATE TABLE public.bursts (
    id text NOT NULL,
    bucket bigint NOT NULL,
    actor jsonb NOT NULL,
    first_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone NOT NULL,
    last_loss_at timestamp with time zone NOT NULL,
    is_cut boolean NOT NULL,
    is_usual boolean NOT NULL,
    folder text NOT NULL COLLATE pg_catalog."C",
    created bigint NOT NULL,
    overwritten bigint NOT NULL,
    deleted bigint NOT NULL,
    purged bigint NOT NULL,
    restored bigint DEFAULT 0 NOT NULL,
    lost_when_dismissed bigint DEFAULT 0 NOT NULL,
    announce_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.damage (
    blob uuid NOT NULL,
    size bigint NOT NULL,
    at bigint NOT NULL,
    detail text NOT NULL,
    found_by text NOT NULL,
    found_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    retry_at timestamp with time zone NOT NULL,
    last_error text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.damage_totals (
    only_row boolean DEFAULT true NOT NULL,
    found bigint DEFAULT 0 NOT NULL,
    mended bigint DEFAULT 0 NOT NULL,
    CONSTRAINT damage_totals_only_row_check CHECK (only_row)
);
CREATE TABLE public.deleted (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    since uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', autovacuum_vacuum_cost_delay='0', vacuum_index_cleanup='on');
CREATE TABLE public.extent_lists (
    id uuid NOT NULL,
    size bigint NOT NULL,
    released_at timestamp with time zone,
    trimmed boolean DEFAULT false NOT NULL
);
CREATE TABLE public.extents (
    list uuid NOT NULL,
    blob uuid NOT NULL,
    stop bigint NOT NULL,
    blob_offset bigint NOT NULL,
    length bigint NOT NULL,
    CONSTRAINT extents_length_check CHECK ((length > 0))
);
CREATE TABLE public.former_names (
    folded text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    shown text NOT NULL
);
CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.groups (
    id text NOT NULL,
    name text NOT NULL,
    name_folded text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.held_removals (
    bucket bigint NOT NULL,
    removed_at timestamp with time zone NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.hidden (
    bucket bigint NOT NULL,
    since uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    until uuid,
    undone_by jsonb
)
WITH (fillfactor='60');
CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.job_batches (
    job text NOT NULL,
    number integer NOT NULL,
    outcomes text[] NOT NULL,
    items bytea NOT NULL
);
ALTER TABLE ONLY public.job_batches ALTER COLUMN items SET STORAGE EXTERNAL;
CREATE TABLE public.jobs (
    id text NOT NULL,
    bucket bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    touched_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    job jsonb NOT NULL
);
CREATE TABLE public.links (
    id bigint NOT NULL,
    bucket bigint NOT NULL,
    name text NOT NULL,
    target jsonb NOT NULL,
    term bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    reconciled_at timestamp with time zone,
    repaired bigint DEFAULT 0 NOT NULL,
    doubted boolean DEFAULT false NOT NULL,
    heard_at timestamp with time zone,
    error text DEFAULT ''::text NOT NULL,
    reconcile_error text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.live (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    etag text NOT NULL,
    owner text NOT NULL,
    labels text
)
WITH (fillfactor='90', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', autovacuum_vacuum_cost_delay='0', vacuum_index_cleanup='on');
CREATE TABLE public.lost (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    until uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.memberships (
    group_id text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.outbox (
    link bigint NOT NULL,
    stamp bigint NOT NULL,
    queued_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    error text
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', vacuum_index_cleanup='on');
CREATE TABLE public.parts (
    upload uuid NOT NULL,
    size bigint NOT NULL,
    crc32c bigint NOT NULL,
    written_at timestamp with time zone NOT NULL,
    number integer NOT NULL,
    extents integer NOT NULL,
    etag text NOT NULL,
    checksum jsonb,
    blob uuid,
    list uuid
);
CREATE TABLE public.passes (
    id bigint NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    items bigint DEFAULT 0 NOT NULL,
    bytes bigint DEFAULT 0 NOT NULL,
    expected bigint DEFAULT 0 NOT NULL,
    worker text NOT NULL,
    trigger text NOT NULL,
    node text NOT NULL,
    error text DEFAULT ''::text NOT NULL,
    state jsonb NOT NULL
);
ALTER TABLE public.passes ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.passes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.plain_copies (
    link bigint NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    etag text
);
CREATE TABLE public.responses (
    step integer NOT NULL,
    at timestamp with time zone NOT NULL,
    door text NOT NULL,
    refused bigint NOT NULL,
    failed bigint NOT NULL,
    latencies bigint[] NOT NULL
);
CREATE TABLE public.samples (
    at timestamp with time zone NOT NULL,
    usage jsonb NOT NULL
);
CREATE TABLE public.second_factors (
    user_id text NOT NULL,
    serial text NOT NULL,
    sealed_secret bytea NOT NULL,
    recovery text[] NOT NULL,
    last_step bigint NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    locked_until timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.sessions (
    id text NOT NULL,
    user_id text NOT NULL,
    address text NOT NULL,
    user_agent text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_seen_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.shares (
    id uuid NOT NULL,
    bucket bigint NOT NULL,
    seq uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    is_null boolean NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    token_hash bytea NOT NULL
);
CREATE TABLE public.site (
    id text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    replication jsonb DEFAULT '{}'::jsonb NOT NULL,
    blob_owner text,
    key_check bytea,
    CONSTRAINT site_id_check CHECK ((id ~ '^[0-9a-f]{32}$'::text))
);
CREATE TABLE public.tombstones (
    bucket bigint NOT NULL,
    term bigint NOT NULL,
    removed_at timestamp with time zone NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.traffic (
    bucket bigint NOT NULL,
    requests bigint NOT NULL,
    bytes_in bigint NOT NULL,
    bytes_out bigint NOT NULL,
    day date NOT NULL,
    owner text NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE public.uploads (
    id uuid NOT NULL,
    bucket bigint NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    actor jsonb NOT NULL,
    description jsonb NOT NULL
);
CREATE TABLE public.users (
    id text NOT NULL,
    name text NOT NULL,
    email text NOT NULL,
    name_folded text NOT NULL COLLATE pg_catalog."C",
    email_folded text COLLATE pg_catalog."C",
    is_admin boolean DEFAULT false NOT NULL,
    password_hash text DEFAULT ''::text NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.versions (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    crc32c bigint NOT NULL,
    extents integer NOT NULL,
    components integer NOT NULL,
    seq uuid NOT NULL,
    is_null boolean NOT NULL,
    is_marker boolean NOT NULL,
    is_stand_in boolean NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    etag text NOT NULL,
    owner text NOT NULL,
    actor jsonb NOT NULL,
    blob uuid,
    list uuid,
    metadata jsonb,
    acl jsonb,
    tags jsonb,
    checksum jsonb,
    assembly jsonb,
    acl_seq uuid,
    tags_seq uuid,
    noncurrent_since timestamp with time zone
)
WITH (fillfactor='85', autovacuum_vacuum_scale_factor='0.05');
CREATE TABLE public.wanted_blobs (
    blob uuid NOT NULL,
    bucket bigint NOT NULL,
    ask_at timestamp with time zone NOT NULL,
    refusals integer DEFAULT 0 NOT NULL,
    refusal text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.webhook (
    only_row boolean DEFAULT true NOT NULL,
    sealed_url bytea NOT NULL,
    sealed_secret bytea NOT NULL,
    last_at timestamp with time zone,
    last_problem text DEFAULT ''::text NOT NULL,
    CONSTRAINT webhook_only_row_check CHECK (only_row)
);
CREATE TABLE public.workers (
    name text NOT NULL,
    paused boolean DEFAULT false NOT NULL,
    requested boolean DEFAULT false NOT NULL,
    succeeded_at timestamp with time zone,
    failed_at timestamp with time zone
);
INSERT INTO public.access_keys VALUES
	('CKQA5S46ASEIWB3QBWBB', '535eaa08cd10ea7612253dd50b7f8cd9', '', '\x3f4cfef39961d2825e98ab76ad2eee96a69ffd4251988ead814bcad44f61b5ff2b6184cabf196f10e5df2912e9fd0628118ff5a15a6ad2b31bd82ad83c40334a2852564c', '{}', false, '2026-12-24 11:17:09.820581+00', NULL, NULL),
	('CK2JODNPJTXCCTA2ACVJ', 'c0dec9782e66af4826bb3b7c0dcd90e6', '', '\xad82e09decdeac6dc757fc76f4468e25acfc85ddd75946a08c94d00dc858afbfb298db5226d958ea4546d15051f41822d7450e4c0d11734a270c17a830744ba1b752d424', '{}', false, '2026-12-24 11:17:09.863349+00', NULL, NULL),
	('CKAT54YN7KYFBQW6Y4MR', '189e85368e087df221122d6d7682275a', 'reports', '\x9c4a723bfa34e64f62ae9762ad320168aa21a3fe550028b280e702772cd229b7fb134c423cbb7e944bd9be12112c9193241aebc5d335332d432924eb7ab30e7832a049ea', '{"buckets": ["content"], "read_only": true}', false, '2026-12-24 11:17:09.874472+00', '2125-12-24 11:17:09+00', NULL),
	('CK23O2XIBMTELPX3BZ47', '189e85368e087df221122d6d7682275a', 'old laptop', '\x31cbebf0f2a2010a89fc168fe387f22c966ef62dd258785ac9e5db424b2453fc07f238377e534cfeae54c95dc444b58851a3d4afe1d02897721b377d87faa693c62649b8', '{}', true, '2026-12-24 11:17:09.877699+00', NULL, NULL),
	('CKWSS4T24BFSXSOUWJ6R', '189e85368e087df221122d6d7682275a', '', '\xb8ba6f22ff70b9a0bed30bd3e0ac60a2b01b8b5bd4eee8b32d881529045ed876f9a184d87412430f3b4c4f3da65a694da8a1926aa7b8fc446b77f25e0a3ddbb43f7ddce4', '{}', false, '2026-12-24 11:17:09.666956+00', NULL, '2026-12-24 11:17:10.255962+00'),
	('CKONNFMLCUO6J4FZEFKG', '0867e3ebd756dd9e42adadbdb4b749ba', '', '\xebe891b795a484cecc6572ae2832b8118b2c7cd784411dced046e599756b09b7afce444ba6f215c34c1f497dadbf86e98174bc0c20c09e71e16b0c30c00bc3fb86a8f39e', '{}', false, '2026-12-24 11:17:09.741964+00', NULL, '2026-12-24 11:17:10.839976+00'),
	('CKQYE5VU3XMGQGJHGWFM', '189e85368e087df221122d6d7682275a', 'nightly', '\x651361574d2f76d6788057aad5ae2776c7fc1d061881e61a63795da32c6eaacf8979e4ab486d51fd19df3b7cb683604d82b24dbe851f012880d94dfe8fffc38c40a89325', '{"cannot_destroy": true}', false, '2026-12-24 11:17:09.876186+00', NULL, '2026-12-24 11:17:11.056895+00');
INSERT INTO public.activity VALUES
	(0, 0, '00059fdb-697c-e403-777b-f482f2786c73', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'reaper'),
	(0, 0, '00059fdb-697c-e404-777b-f482104cd026', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(0, 0, '0006635f-5930-9c1b-777b-f48214c0bccb', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ada <ad@example.com>, as an admin'),
	(0, 0, '0006635f-5930-aa18-777b-f482e926827e', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKWSS4T24BFSXSOUWJ6R of ada: full access in all buckets'),
	(0, 0, '0006635f-5931-c4b1-777b-f482c93807ba', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ben <be@example.com>'),
	(0, 0, '0006635f-5931-cb97-777b-f4823449a6cc', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKONNFMLCUO6J4FZEFKG of ben: full access in all buckets'),
	(0, 0, '0006635f-5932-f726-777b-f48204edbf65', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo <cl@example.com>'),
	(0, 0, '0006635f-5932-ff1d-777b-f4828b7f52d5', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKQA5S46ASEIWB3QBWBB of cleo: full access in all buckets'),
	(0, 0, '0006635f-5933-9f48-777b-f482e08d5ace', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'zoë <zo@example.com>'),
	(0, 0, '0006635f-5933-a582-777b-f4820c55ef2c', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK2JODNPJTXCCTA2ACVJ of zoë: full access in all buckets'),
	(0, 0, '0006635f-5933-a9b5-777b-f482be132ad5', 'change-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo: disabled'),
	(0, 0, '0006635f-5933-ad07-777b-f4823a5b925d', 'add-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors'),
	(0, 0, '0006635f-5933-b2ba-777b-f48296f92f30', 'change-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors: ben added'),
	(0, 0, '0006635f-5933-b87f-777b-f482e30c3916', 'enrol-second-factor', '', '{"name": "command line"}', '', NULL, NULL, 'ada'),
	(0, 0, '0006635f-5933-bf19-777b-f482189e4659', 'use-recovery-code', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '192.0.2.7', NULL, NULL, 'ada: 9 left'),
	(0, 0, '0006635f-5933-c440-777b-f48276e76984', 'sign-in', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '192.0.2.7', NULL, NULL, 'ada'),
	(0, 0, '0006635f-5933-cde7-777b-f48231c66864', 'change-user', '', '{"name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', '192.0.2.7', NULL, NULL, 'ben: linked to https://id.invalid as 1024'),
	(0, 0, '0006635f-5933-d4d6-777b-f482fb0b34c9', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKAT54YN7KYFBQW6Y4MR (reports) of ada: read only in content, until 2125-12-24T11:17:09Z'),
	(0, 0, '0006635f-5933-daad-777b-f482ca5ae129', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKQYE5VU3XMGQGJHGWFM (nightly) of ada: cannot destroy in all buckets'),
	(0, 0, '0006635f-5933-df2c-777b-f48254538eb7', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK23O2XIBMTELPX3BZ47 (old laptop) of ada: full access in all buckets'),
	(0, 0, '0006635f-5933-e344-777b-f482dd824e50', 'change-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK23O2XIBMTELPX3BZ47 (old laptop) of ada: disabled'),
	(579476751602014856, 0, '00059fdb-698c-2641-777b-f48256265fae', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'elsewhere'),
	(579476751602014856, 4097, '00059fdb-699b-6881-777b-f48260fbe316', 'create', 'in-s3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-699b-6881-777b-f48260fbe315', NULL, ''),
	(4871691704870552996, 0, '00059fdb-69aa-aac1-777b-f4822ed025c2', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'content'),
	(4871691704870552996, 0, '00059fdb-69b9-ed01-777b-f4828686d530', 'create', 'empty', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-69b9-ed01-777b-f4828686d52f', NULL, ''),
	(4871691704870552996, 4096, '00059fdb-69c9-2f41-777b-f482d837c151', 'create', 'in-row', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-69c9-2f41-777b-f482d837c150', NULL, ''),
	(4871691704870552996, 4097, '00059fdb-69d8-7181-777b-f482685acc72', 'create', 'in-file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-69d8-7181-777b-f482685acc71', NULL, ''),
	(4871691704870552996, 4097, '00059fdb-69e7-b3c1-777b-f4825020cb52', 'overwrite', 'in-file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-69e7-b3c1-777b-f4825020cb51', '00059fdb-69d8-7181-777b-f482685acc71', ''),
	(4871691704870552996, 1048676, '00059fdb-69f6-f601-777b-f4828161e610', 'create', 'two-blocks', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-69f6-f601-777b-f4828161e60f', NULL, ''),
	(4871691704870552996, 4097, '00059fdb-6a06-3841-777b-f4823ef98ba3', 'create', 'gone', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a06-3841-777b-f4823ef98ba2', NULL, ''),
	(4871691704870552996, 4097, '00059fdb-6a15-7a81-777b-f4826f537447', 'delete', 'gone', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a06-3841-777b-f4823ef98ba2', '00059fdb-6a06-3841-777b-f4823ef98ba2', ''),
	(4871691704870552996, 7, '00059fdb-6a24-bcc1-777b-f482e2dbe0a4', 'create', 'folder/', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a24-bcc1-777b-f482e2dbe0a3', NULL, ''),
	(4871691704870552996, 4, '00059fdb-6a33-ff01-777b-f482be123eed', 'create', 'a//b', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a33-ff01-777b-f482be123eec', NULL, ''),
	(4871691704870552996, 6, '00059fdb-6a43-4141-777b-f482d5b24ee7', 'create', 'a/../b', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a43-4141-777b-f482d5b24ee6', NULL, ''),
	(4871691704870552996, 17, '00059fdb-6a52-8381-777b-f4824ca73de6', 'create', 'tab	quote''"\ +%&<', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a52-8381-777b-f4824ca73de5', NULL, ''),
	(4871691704870552996, 24, '00059fdb-6a61-c5c1-777b-f4822fb8acbf', 'create', '日本語/مرحبا.txt', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a61-c5c1-777b-f4822fb8acbe', NULL, ''),
	(4871691704870552996, 3, '00059fdb-6a71-0801-777b-f4828cdfa3cb', 'create', 'é', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a71-0801-777b-f4828cdfa3ca', NULL, ''),
	(4871691704870552996, 2, '00059fdb-6a80-4a41-777b-f48237f418bd', 'create', 'é', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a80-4a41-777b-f48237f418bc', NULL, ''),
	(4871691704870552996, 1024, '00059fdb-6a8f-8c81-777b-f48213cc1efb', 'create', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a8f-8c81-777b-f48213cc1efa', NULL, ''),
	(4871691704870552996, 2, '00059fdb-6a9e-cec1-777b-f48291c666db', 'create', 'described', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6a9e-cec1-777b-f48291c666da', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6aae-1101-777b-f48204f5567f', 'create', 'checksums/sha1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6aae-1101-777b-f48204f5567e', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6abd-5341-777b-f48281079e2e', 'create', 'checksums/sha256', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6abd-5341-777b-f48281079e2d', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6acc-9581-777b-f482dd0c466a', 'create', 'checksums/xxhash128', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6acc-9581-777b-f482dd0c4669', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6adb-d7c1-777b-f482b988149b', 'create', 'checksums/crc32', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6adb-d7c1-777b-f482b988149a', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6aeb-1a01-777b-f482e46f8a85', 'create', 'checksums/crc32c', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6aeb-1a01-777b-f482e46f8a84', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6afa-5c41-777b-f4828452e443', 'create', 'checksums/sha512', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6afa-5c41-777b-f4828452e442', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6b09-9e81-777b-f4827267e74e', 'create', 'checksums/md5', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b09-9e81-777b-f4827267e74d', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6b18-e0c1-777b-f482d106929a', 'create', 'checksums/xxhash64', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b18-e0c1-777b-f482d1069299', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6b28-2301-777b-f48265883bf0', 'create', 'checksums/xxhash3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b28-2301-777b-f48265883bef', NULL, ''),
	(4871691704870552996, 50, '00059fdb-6b37-6541-777b-f482bf820559', 'create', 'checksums/crc64nvme', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b37-6541-777b-f482bf820558', NULL, ''),
	(67481208617033470, 0, '00059fdb-6b46-a781-777b-f48228d2c1c3', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(67481208617033470, 22, '00059fdb-6b55-e9c1-777b-f482af816eb7', 'create', 'null-first', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b55-e9c1-777b-f482af816eb6', NULL, ''),
	(67481208617033470, 0, '00059fdb-6b65-2c01-777b-f482b117f3a3', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(67481208617033470, 21, '00059fdb-6b74-6e41-777b-f482ecc185d2', 'overwrite', 'null-first', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b74-6e41-777b-f482ecc185d1', NULL, ''),
	(67481208617033470, 23, '00059fdb-6b83-b081-777b-f482a05ba200', 'create', 'null-between', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b83-b081-777b-f482a05ba1ff', NULL, ''),
	(67481208617033470, 20, '00059fdb-6b92-f2c1-777b-f482b516b764', 'create', 'null-last', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6b92-f2c1-777b-f482b516b763', NULL, ''),
	(67481208617033470, 22, '00059fdb-6ba2-3501-777b-f482fd72e6a1', 'create', 'null-marker', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6ba2-3501-777b-f482fd72e6a0', NULL, ''),
	(67481208617033470, 0, '00059fdb-6bb1-7741-777b-f48278fc2477', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(67481208617033470, 15, '00059fdb-6bc0-b981-777b-f482a7240c2f', 'overwrite', 'null-between', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6bc0-b981-777b-f482a7240c2e', NULL, ''),
	(67481208617033470, 0, '00059fdb-6bcf-fbc1-777b-f48234872017', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(67481208617033470, 13, '00059fdb-6bdf-3e01-777b-f482aeff78b3', 'overwrite', 'null-between', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6bdf-3e01-777b-f482aeff78b2', NULL, ''),
	(67481208617033470, 0, '00059fdb-6bee-8041-777b-f48239e8f0cb', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(67481208617033470, 8, '00059fdb-6bfd-c281-777b-f482ee705f4e', 'overwrite', 'null-last', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6bfd-c281-777b-f482ee705f4d', NULL, ''),
	(67481208617033470, 15, '00059fdb-6c0d-04c1-777b-f482678340c4', 'overwrite', 'null-last', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c0d-04c1-777b-f482678340c3', '00059fdb-6bfd-c281-777b-f482ee705f4d', ''),
	(67481208617033470, 22, '00059fdb-6c1c-4701-777b-f4826216fd56', 'delete', 'null-marker', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c1c-4701-777b-f4826216fd55', NULL, ''),
	(3346271196741244704, 0, '00059fdb-6c2b-8941-777b-f482285c89cd', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'history'),
	(3346271196741244704, 0, '00059fdb-6c3a-cb81-777b-f4827a4914f8', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3346271196741244704, 0, '00059fdb-6c4a-0dc1-777b-f48286dcbeb0', 'set-bucket-acl', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'granted WRITE to signed-in'),
	(3346271196741244704, 12, '00059fdb-6c59-5001-777b-f4829af50003', 'create', 'undeleted', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c59-5001-777b-f4829af50002', NULL, ''),
	(3346271196741244704, 9, '00059fdb-6c68-9241-777b-f4828629d9d6', 'create', 'purged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c68-9241-777b-f4828629d9d5', NULL, ''),
	(3346271196741244704, 12, '00059fdb-6c77-d481-777b-f482dfbc6356', 'delete', 'undeleted', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c77-d481-777b-f482dfbc6355', NULL, ''),
	(3346271196741244704, 12, '00059fdb-701a-9dc1-777b-f482cfa19009', 'undelete', 'undeleted', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c59-5001-777b-f4829af50002', NULL, ''),
	(3346271196741244704, 13, '00059fdb-7029-e001-777b-f4826981c523', 'overwrite', 'purged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-7029-e001-777b-f4826981c522', NULL, ''),
	(3346271196741244704, 9, '00059fdb-7039-2241-777b-f482d9da2880', 'purge', 'purged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-6c68-9241-777b-f4828629d9d5', '00059fdb-6c68-9241-777b-f4828629d9d5', ''),
	(0, 0, '0006635f-593c-2b13-777b-f4823fbaa39f', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(0, 0, '0006635f-593c-2ff6-777b-f482d84eafd3', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKADR6QEMYOBYR4T5X47 of dev: full access in all buckets'),
	(3346271196741244704, 13, '00059fdb-7048-6481-777b-f4821c184234', 'create', 'deleted', '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', '127.0.0.1', '00059fdb-7048-6481-777b-f4821c184233', NULL, ''),
	(1199618783729205553, 0, '00059fdd-257b-9c46-777b-f482c2e469d8', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'undelete-zpj344t2pucgudkf'),
	(3346271196741244704, 13, '00059fdb-7057-a6c1-777b-f482b5063cf5', 'delete', 'deleted', '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', '127.0.0.1', '00059fdb-7057-a6c1-777b-f482b5063cf4', NULL, ''),
	(0, 0, '0006635f-593c-4c1e-777b-f482de675162', 'remove-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(1151738004809790834, 0, '00059fdb-7066-e901-777b-f48256ae5bb4', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'stand-in'),
	(1151738004809790834, 0, '00059fdb-7076-2b41-777b-f482b54d580b', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1151738004809790834, 16, '00059fdb-7085-6d81-777b-f482f1ae63d6', 'create', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-7085-6d81-777b-f482f1ae63d5', NULL, ''),
	(1151738004809790834, 16, '00059fdb-7094-afc1-777b-f482ee8aabee', 'delete', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-7094-afc1-777b-f482ee8aabed', NULL, ''),
	(1151738004809790834, 5, '00059fdb-70a3-f201-777b-f482c85b6923', 'create', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-70a3-f201-777b-f482c85b6922', NULL, ''),
	(1151738004809790834, 0, '00059fdd-1dcb-3a03-777b-f482b0bb0c7a', 'reap', '', '{"name": "reaper"}', '', NULL, NULL, '1 extraneous markers'),
	(1151738004809790834, 5, '00059fdd-1dda-7c41-777b-f4823a4f0110', 'purge', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdb-70a3-f201-777b-f482c85b6922', '00059fdb-70a3-f201-777b-f482c85b6922', ''),
	(5339425708403913602, 0, '00059fdd-1de9-be81-777b-f482ff6251dc', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'assembled'),
	(5339425708403913602, 0, '00059fdd-1df9-00c1-777b-f48292bf6403', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5339425708403913602, 40, '00059fdd-1e08-4301-777b-f482bb737cce', 'create', 'head', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e08-4301-777b-f482bb737ccd', NULL, ''),
	(5339425708403913602, 1048676, '00059fdd-1e17-8541-777b-f4821bb7f7a5', 'create', 'block', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e17-8541-777b-f4821bb7f7a4', NULL, ''),
	(5339425708403913602, 4097, '00059fdd-1e26-c781-777b-f482b0db8289', 'create', 'copy', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e26-c781-777b-f482b0db8288', NULL, 'copied from content/in-file'),
	(5339425708403913602, 5243380, '00059fdd-1e36-09c1-777b-f4829479265f', 'create', 'large', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e36-09c1-777b-f4829479265e', NULL, 'composed of 5 sources'),
	(5339425708403913602, 5243460, '00059fdd-1e45-4c01-777b-f4825f7ef122', 'create', 'nested', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e45-4c01-777b-f4825f7ef121', NULL, 'composed of 3 sources'),
	(5339425708403913602, 4, '00059fdd-1e54-8e41-777b-f482490c45b1', 'create', 'log', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e54-8e41-777b-f482490c45b0', NULL, ''),
	(5339425708403913602, 8, '00059fdd-1e63-d081-777b-f482233904f3', 'overwrite', 'log', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e63-d081-777b-f482233904f2', NULL, ''),
	(5339425708403913602, 14, '00059fdd-1e73-12c1-777b-f4825728409a', 'overwrite', 'log', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e73-12c1-777b-f48257284099', NULL, ''),
	(5339425708403913602, 21, '00059fdd-1e82-5501-777b-f48255e28c2e', 'overwrite', 'log', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e82-5501-777b-f48255e28c2d', NULL, ''),
	(5339425708403913602, 21, '00059fdd-1e91-9741-777b-f482f637ab18', 'purge', 'log', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1e82-5501-777b-f48255e28c2d', '00059fdd-1e82-5501-777b-f48255e28c2d', ''),
	(5339425708403913602, 4097, '00059fdd-1ea0-d981-777b-f482807b3c00', 'create', 'part-of-released', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1ea0-d981-777b-f482807b3bff', NULL, ''),
	(5339425708403913602, 4137, '00059fdd-1eb0-1bc1-777b-f4827d5d6046', 'create', 'released', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1eb0-1bc1-777b-f4827d5d6045', NULL, 'composed of 2 sources'),
	(5339425708403913602, 4137, '00059fdd-1ebf-5e01-777b-f482cb009b6c', 'purge', 'released', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1eb0-1bc1-777b-f4827d5d6045', '00059fdd-1eb0-1bc1-777b-f4827d5d6045', ''),
	(5339425708403913602, 5242980, '00059fdd-1efc-6701-777b-f48273f59719', 'create', 'multipart', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1efc-6701-777b-f48273f59718', NULL, 'multipart upload'),
	(5574324348174708092, 0, '00059fdd-1f39-7001-777b-f482e07f0ea2', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'settings'),
	(5574324348174708092, 0, '00059fdd-1f48-b241-777b-f48249c8e1a6', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5574324348174708092, 0, '00059fdd-1f57-f481-777b-f48291838932', 'set-expiry', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'rules: filtered, dated, leftovers, switched off, spelled out'),
	(5574324348174708092, 0, '00059fdd-1f67-36c1-777b-f48205da9c60', 'set-cors', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, ''),
	(5574324348174708092, 0, '00059fdd-1f76-7901-777b-f48207039243', 'set-bucket-tags', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, ''),
	(5574324348174708092, 0, '00059fdd-1f85-bb41-777b-f48256402137', 'set-ownership', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'ObjectWriter'),
	(5574324348174708092, 0, '00059fdd-1f94-fd81-777b-f48253871b70', 'set-public-access-block', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'nothing is blocked'),
	(5574324348174708092, 11, '00059fdd-1fa4-3fc1-777b-f482c693fd93', 'create', 'dated/report', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1fa4-3fc1-777b-f482c693fd92', NULL, ''),
	(5574324348174708092, 12, '00059fdd-1fb3-8201-777b-f482d6cbbae8', 'create', 'retagged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1fb3-8201-777b-f482d6cbbae7', NULL, ''),
	(5574324348174708092, 0, '00059fdd-1fc2-c441-777b-f482704997d1', 'set-tags', 'retagged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-1fb3-8201-777b-f482d6cbbae7', NULL, ''),
	(4284536713179734801, 0, '00059fdd-1fd2-0681-777b-f48297c41f79', 'create-bucket', '', '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', '127.0.0.1', NULL, NULL, 'limited'),
	(4284536713179734801, 5, '00059fdd-1fe1-48c1-777b-f4827cfc733a', 'create', 'first', '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', '127.0.0.1', '00059fdd-1fe1-48c1-777b-f4827cfc7339', NULL, ''),
	(4284536713179734801, 0, '00059fdd-1fe1-48c3-777b-f48204c7b4cf', 'set-quota', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, '10 bytes, 2 objects (0 is no limit)'),
	(5630328649073083498, 0, '00059fdd-1ff0-8b01-777b-f4823256319b', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'guarded'),
	(5630328649073083498, 0, '00059fdd-1fff-cd41-777b-f482d8d9e64a', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5630328649073083498, 21, '00059fdd-200f-0f81-777b-f482bf769106', 'create', 'kept', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-200f-0f81-777b-f482bf769105', NULL, ''),
	(5630328649073083498, 0, '00059fdd-200f-0f84-777b-f48289065daf', 'set-mfa-delete', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'true, versioning enabled'),
	(5482079297621805390, 0, '00059fdd-201e-51c1-777b-f482de408f6d', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(5482079297621805390, 8, '00059fdd-202d-9401-777b-f48207c942b3', 'create', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-202d-9401-777b-f48207c942b2', NULL, ''),
	(5482079297621805390, 8, '00059fdd-203c-d641-777b-f482004af098', 'purge', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-202d-9401-777b-f48207c942b2', '00059fdd-202d-9401-777b-f48207c942b2', ''),
	(5482079297621805390, 0, '00059fdd-204c-1881-777b-f4821798316e', 'delete-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(5529126799413815103, 0, '00059fdd-205b-5ac1-777b-f4827d43b013', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'granted'),
	(5529126799413815103, 0, '00059fdd-206a-9d01-777b-f4825b5e37ea', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5529126799413815103, 29, '00059fdd-2079-df41-777b-f48234e4b5fc', 'create', 'private', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2079-df41-777b-f48234e4b5fb', NULL, ''),
	(5529126799413815103, 0, '00059fdd-2079-df44-777b-f4827fda52a4', 'set-bucket-acl', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'granted READ with files to group:e0e0601514226d4b0ca6dda4c9223735; granted WRITE to group:e0e0601514226d4b0ca6dda4c9223735; granted READ to domain:example.com; granted READ_ACP to signed-in; granted WRITE_ACP to user:535eaa08cd10ea7612253dd50b7f8cd9'),
	(5529126799413815103, 10, '00059fdd-2089-2181-777b-f482f930c8fb', 'create', 'public', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2089-2181-777b-f482f930c8fa', NULL, ''),
	(5529126799413815103, 17, '00059fdd-2098-63c1-777b-f4828be544db', 'create', 'regranted', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2098-63c1-777b-f4828be544da', NULL, ''),
	(5529126799413815103, 0, '00059fdd-20a7-a601-777b-f482854d6dec', 'set-acl', 'regranted', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2098-63c1-777b-f4828be544da', NULL, 'granted FULL_CONTROL to user:c0dec9782e66af4826bb3b7c0dcd90e6'),
	(5529126799413815103, 12, '00059fdd-20b6-e841-777b-f482e33594c7', 'create', 'by-an-editor', '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', '127.0.0.1', '00059fdd-20b6-e841-777b-f482e33594c6', NULL, ''),
	(5529126799413815103, 0, '00059fdd-20b6-e844-777b-f48275666784', 'share', 'private', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-2079-df41-777b-f48234e4b5fb', NULL, 'until 2021-03-03T11:02:49Z'),
	(4871691704870552996, 0, '00059fdd-20b6-e846-777b-f48291acfac4', 'share', 'in-row', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdb-69c9-2f41-777b-f482d837c150', NULL, 'until 2021-03-03T11:02:49Z'),
	(6804279988946814357, 0, '00059fdd-20c6-2a81-777b-f482f379213c', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'markers'),
	(6804279988946814357, 0, '00059fdd-20d5-6cc1-777b-f482198af225', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6804279988946814357, 0, '00059fdd-20d5-6cc2-777b-f482a35f75d9', 'set-reaping', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'in band false, background true, minimum age 876000h0m0s, keep 1'),
	(6804279988946814357, 19, '00059fdd-20e4-af01-777b-f482f28a53f9', 'create', 'stacked', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-20e4-af01-777b-f482f28a53f8', NULL, ''),
	(6804279988946814357, 19, '00059fdd-20f3-f141-777b-f4820d272cfe', 'delete', 'stacked', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-20f3-f141-777b-f4820d272cfd', NULL, ''),
	(6804279988946814357, 0, '00059fdd-2103-3381-777b-f4826997435e', 'mark', 'never-written', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2103-3381-777b-f4826997435d', NULL, ''),
	(6804279988946814357, 0, '00059fdd-2112-75c1-777b-f482ff76f585', 'mark', 'stacked', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2112-75c1-777b-f482ff76f584', NULL, ''),
	(6804279988946814357, 0, '00059fdd-2121-b801-777b-f4829ad7ffe6', 'mark', 'never-written', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2121-b801-777b-f4829ad7ffe5', NULL, ''),
	(6804279988946814357, 0, '00059fdd-2130-fa41-777b-f48242001599', 'mark', 'stacked', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2130-fa41-777b-f48242001598', NULL, ''),
	(6804279988946814357, 0, '00059fdd-2140-3c81-777b-f482feeec098', 'mark', 'never-written', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2140-3c81-777b-f482feeec097', NULL, ''),
	(1199618783729205553, 0, '00059fdd-214f-7ec1-777b-f48242b2cbc5', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'jobs'),
	(1199618783729205553, 0, '00059fdd-215e-c101-777b-f48204158bc0', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5991795046066926973, 0, '00059fdd-216e-0341-777b-f4828e9208e3', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'archive'),
	(5991795046066926973, 0, '00059fdd-217d-4581-777b-f482a0dfd4c1', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5991795046066926973, 10, '00059fdd-218c-87c1-777b-f482404a3a62', 'create', 'copied/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-218c-87c1-777b-f482404a3a61', NULL, ''),
	(1199618783729205553, 9, '00059fdd-219b-ca01-777b-f482fc3f052b', 'create', 'deleted/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-219b-ca01-777b-f482fc3f052a', NULL, ''),
	(1199618783729205553, 9, '00059fdd-21ab-0c41-777b-f482d922a592', 'create', 'deleted/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-21ab-0c41-777b-f482d922a591', NULL, ''),
	(1199618783729205553, 9, '00059fdd-21ba-4e81-777b-f482dda7096f', 'create', 'deleted/3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-21ba-4e81-777b-f482dda7096e', NULL, ''),
	(1199618783729205553, 0, '00059fdd-21d8-d306-777b-f4829a35e047', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'delete-gjajzlnec7dixo6o'),
	(1199618783729205553, 9, '00059fdd-21d8-d307-777b-f4827806b847', 'delete', 'deleted/1', '{"job": "delete-gjajzlnec7dixo6o", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-21d8-d307-777b-f4827806b846', NULL, ''),
	(1199618783729205553, 9, '00059fdd-21d8-d308-777b-f4827806b848', 'delete', 'deleted/2', '{"job": "delete-gjajzlnec7dixo6o", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-21d8-d308-777b-f482e7fbfd24', NULL, ''),
	(1199618783729205553, 9, '00059fdd-21d8-d30b-777b-f4824bda0996', 'delete', 'deleted/3', '{"job": "delete-gjajzlnec7dixo6o", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-21d8-d30b-777b-f4824bda0995', NULL, ''),
	(1199618783729205553, 0, '00059fdd-25c7-e786-777b-f482524e058c', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'undo-lk2jwf6kfbmpmk7v'),
	(1199618783729205553, 8, '00059fdd-25c7-e787-777b-f4826e1837f6', 'undelete', 'source/1', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-258a-de81-777b-f48280e5240e', NULL, ''),
	(1199618783729205553, 8, '00059fdd-25c7-e788-777b-f4826e1837f7', 'delete', 'moved/1', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25c7-e788-777b-f4822ad82210', NULL, ''),
	(1199618783729205553, 8, '00059fdd-25c7-e789-777b-f4826e1837f8', 'undelete', 'source/2', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-259a-20c1-777b-f48243040ac7', NULL, ''),
	(1199618783729205553, 8, '00059fdd-25c7-e78a-777b-f4826e1837f9', 'delete', 'moved/2', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25c7-e78a-777b-f4824082b399', NULL, ''),
	(1199618783729205553, 8, '00059fdd-25d7-29c1-777b-f4822726e918', 'create', 'rolled/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-25d7-29c1-777b-f4822726e917', NULL, ''),
	(1199618783729205553, 8, '00059fdd-25e6-6c01-777b-f482285dea98', 'create', 'rolled/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-25e6-6c01-777b-f482285dea97', NULL, ''),
	(1199618783729205553, 8, '00059fdd-25f5-ae41-777b-f48244a88efd', 'create', 'rolled/3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-25f5-ae41-777b-f48244a88efc', NULL, ''),
	(1199618783729205553, 6, '00059fdd-2604-f081-777b-f48289329348', 'create', 'rolled/5', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2604-f081-777b-f48289329347', NULL, ''),
	(1199618783729205553, 7, '00059fdd-2623-7501-777b-f4829bc84372', 'overwrite', 'rolled/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2623-7501-777b-f4829bc84371', NULL, ''),
	(1199618783729205553, 7, '00059fdd-2632-b741-777b-f4829aadbd05', 'overwrite', 'rolled/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2632-b741-777b-f4829aadbd04', NULL, ''),
	(1199618783729205553, 7, '00059fdd-2641-f981-777b-f482a65f9333', 'overwrite', 'rolled/3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2641-f981-777b-f482a65f9332', NULL, ''),
	(1199618783729205553, 7, '00059fdd-2651-3bc1-777b-f4821edb7c30', 'create', 'rolled/4', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2651-3bc1-777b-f4821edb7c2f', NULL, ''),
	(1199618783729205553, 7, '00059fdd-2660-7e01-777b-f4821be6de33', 'overwrite', 'rolled/5', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2660-7e01-777b-f4821be6de32', NULL, ''),
	(1199618783729205553, 6, '00059fdd-266f-c041-777b-f482e89d5e6b', 'purge', 'rolled/5', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2604-f081-777b-f48289329347', '00059fdd-2604-f081-777b-f48289329347', ''),
	(1199618783729205553, 0, '00059fdd-267f-0288-777b-f482ab2ebe10', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'rollback-7ekiun74qhqozicb'),
	(1199618783729205553, 8, '00059fdd-267f-0289-777b-f4826679e5b4', 'overwrite', 'rolled/1', '{"job": "rollback-7ekiun74qhqozicb", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-267f-0289-777b-f4826679e5b3', NULL, 'copied from version 00059fdd25d729c1777bf4822726e917'),
	(1199618783729205553, 8, '00059fdd-267f-028a-777b-f4826679e5b5', 'overwrite', 'rolled/2', '{"job": "rollback-7ekiun74qhqozicb", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-267f-028a-777b-f4826bd92851', NULL, 'copied from version 00059fdd25e66c01777bf482285dea97'),
	(1199618783729205553, 0, '00059fdd-267f-028e-777b-f48272d2d4c0', 'pause-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'rollback-7ekiun74qhqozicb'),
	(1199618783729205553, 11, '00059fdd-268e-44c1-777b-f482fc6d64da', 'create', 'cancelled/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-268e-44c1-777b-f482fc6d64d9', NULL, ''),
	(1199618783729205553, 11, '00059fdd-269d-8701-777b-f48209426991', 'create', 'cancelled/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-269d-8701-777b-f48209426990', NULL, ''),
	(1199618783729205553, 11, '00059fdd-26ac-c941-777b-f482b3308ea8', 'create', 'cancelled/3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-26ac-c941-777b-f482b3308ea7', NULL, ''),
	(1199618783729205553, 0, '00059fdd-26bc-0b86-777b-f4821a88e023', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'delete-qsnvebasigzjvy3m'),
	(1199618783729205553, 11, '00059fdd-26bc-0b87-777b-f482e87abf3a', 'delete', 'cancelled/1', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-26bc-0b87-777b-f482e87abf39', NULL, ''),
	(1199618783729205553, 11, '00059fdd-26bc-0b88-777b-f482e87abf3b', 'delete', 'cancelled/2', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-26bc-0b88-777b-f48228b96a23', NULL, ''),
	(1199618783729205553, 0, '00059fdd-26bc-0b8d-777b-f48276830c82', 'cancel-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'delete-qsnvebasigzjvy3m'),
	(5720715702946456501, 0, '00059fdd-26cb-4dc1-777b-f482e31dc5c2', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'emptied'),
	(5720715702946456501, 0, '00059fdd-26da-9001-777b-f4826610d8b4', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5720715702946456501, 8, '00059fdd-26e9-d241-777b-f482fe0b0572', 'create', 'purged/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-26e9-d241-777b-f482fe0b0571', NULL, ''),
	(5720715702946456501, 0, '00059fdd-26f9-1485-777b-f48202052f32', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'empty-hjelhwkxmhdyateu'),
	(5720715702946456501, 8, '00059fdd-26f9-1486-777b-f4821cdbbe0b', 'purge', 'purged/1', '{"job": "empty-hjelhwkxmhdyateu", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-26e9-d241-777b-f482fe0b0571', '00059fdd-26e9-d241-777b-f482fe0b0571', ''),
	(3926715388772550245, 0, '00059fdd-2708-56c1-777b-f482a58d0d39', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'raided'),
	(3926715388772550245, 0, '00059fdd-2717-9901-777b-f48227e8ab25', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3926715388772550245, 8, '00059fdd-2726-db41-777b-f4826270327e', 'create', 'photos/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2726-db41-777b-f4826270327d', NULL, ''),
	(3926715388772550245, 8, '00059fdd-2736-1d81-777b-f48210bc5bc6', 'create', 'photos/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2736-1d81-777b-f48210bc5bc5', NULL, ''),
	(1199618783729205553, 9, '00059fdd-257b-9c47-777b-f482a00b667d', 'undelete', 'deleted/1', '{"job": "undelete-zpj344t2pucgudkf", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-219b-ca01-777b-f482fc3f052a', NULL, ''),
	(1199618783729205553, 9, '00059fdd-257b-9c48-777b-f482a00b667e', 'undelete', 'deleted/2', '{"job": "undelete-zpj344t2pucgudkf", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-21ab-0c41-777b-f482d922a591', NULL, ''),
	(1199618783729205553, 9, '00059fdd-257b-9c4b-777b-f482cd2f4fa3', 'undelete', 'deleted/3', '{"job": "undelete-zpj344t2pucgudkf", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-21ba-4e81-777b-f482dda7096e', NULL, ''),
	(1199618783729205553, 8, '00059fdd-258a-de81-777b-f48280e5240f', 'create', 'source/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-258a-de81-777b-f48280e5240e', NULL, ''),
	(1199618783729205553, 8, '00059fdd-259a-20c1-777b-f48243040ac8', 'create', 'source/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-259a-20c1-777b-f48243040ac7', NULL, ''),
	(1199618783729205553, 0, '00059fdd-25a9-6305-777b-f4823baaf685', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'copy-5rrxzkkpsme4xjie'),
	(5991795046066926973, 8, '00059fdd-25a9-6306-777b-f482f219a00f', 'overwrite', 'copied/1', '{"job": "copy-5rrxzkkpsme4xjie", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25a9-6306-777b-f482f219a00e', NULL, 'copied from jobs/source/1'),
	(1199618783729205553, 0, '00059fdd-25b8-a546-777b-f482c211716d', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'move-cmif4taf6qapns42'),
	(1199618783729205553, 8, '00059fdd-25b8-a547-777b-f482e7b7200b', 'create', 'moved/1', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25b8-a547-777b-f482e7b7200a', NULL, 'copied from jobs/source/1'),
	(1199618783729205553, 8, '00059fdd-25b8-a548-777b-f482e7b7200c', 'delete', 'source/1', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25b8-a548-777b-f482e0e2733c', NULL, 'moved to jobs/moved/1'),
	(1199618783729205553, 8, '00059fdd-25b8-a549-777b-f482e7b7200d', 'create', 'moved/2', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25b8-a549-777b-f4824f4581d6', NULL, 'copied from jobs/source/2'),
	(1199618783729205553, 8, '00059fdd-25b8-a54a-777b-f482e7b7200e', 'delete', 'source/2', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fdd-25b8-a54a-777b-f48222a4ca4a', NULL, 'moved to jobs/moved/2'),
	(6792912948443681541, 22, '00059fde-d9c9-f270-777b-f482d028ecce', 'create', 'withdrawn', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d9c9-f270-777b-f482d028eccd', NULL, ''),
	(7324569185831262346, 0, '00059fde-da16-3d81-777b-f48222fb0178', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'interrupted'),
	(7324569185831262346, 8, '00059fde-da25-7fc1-777b-f482b4aa653d', 'create', 'doomed/1', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-da25-7fc1-777b-f482b4aa653c', NULL, ''),
	(7324569185831262346, 8, '00059fde-da34-c201-777b-f482eb51dbee', 'create', 'doomed/2', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-da34-c201-777b-f482eb51dbed', NULL, ''),
	(7324569185831262346, 8, '00059fde-da44-0441-777b-f482404226f8', 'create', 'doomed/3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-da44-0441-777b-f482404226f7', NULL, ''),
	(7324569185831262346, 0, '00059fde-da53-4686-777b-f48276eedf46', 'start-job', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'delete-yrv2rn7njutta7qm'),
	(7324569185831262346, 8, '00059fde-da53-4687-777b-f482597f316d', 'delete', 'doomed/1', '{"job": "delete-yrv2rn7njutta7qm", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fde-da25-7fc1-777b-f482b4aa653c', '00059fde-da25-7fc1-777b-f482b4aa653c', ''),
	(7324569185831262346, 8, '00059fde-da53-4688-777b-f482597f316e', 'delete', 'doomed/2', '{"job": "delete-yrv2rn7njutta7qm", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', '00059fde-da34-c201-777b-f482eb51dbed', '00059fde-da34-c201-777b-f482eb51dbed', ''),
	(3926715388772550245, 8, '00059fdd-2745-5fc1-777b-f482b9282ac9', 'create', 'photos/3', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2745-5fc1-777b-f482b9282ac8', NULL, ''),
	(3926715388772550245, 8, '00059fdd-2754-a201-777b-f48202657f45', 'create', 'photos/4', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2754-a201-777b-f48202657f44', NULL, ''),
	(3926715388772550245, 8, '00059fdd-2763-e441-777b-f4828609e2ab', 'create', 'photos/5', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2763-e441-777b-f4828609e2aa', NULL, ''),
	(3926715388772550245, 8, '00059fdd-2773-2681-777b-f482ddcbdca7', 'create', 'photos/6', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2773-2681-777b-f482ddcbdca6', NULL, ''),
	(3926715388772550245, 8, '00059fdd-2782-68c1-777b-f482d3255c5a', 'create', 'photos/7', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2782-68c1-777b-f482d3255c59', NULL, ''),
	(3926715388772550245, 8, '00059fdd-2791-ab01-777b-f482997b0af2', 'create', 'photos/8', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-2791-ab01-777b-f482997b0af1', NULL, ''),
	(3926715388772550245, 8, '00059fdd-27a0-ed41-777b-f482c3299dee', 'create', 'photos/9', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-27a0-ed41-777b-f482c3299ded', NULL, ''),
	(3926715388772550245, 9, '00059fdd-27b0-2f81-777b-f482f2dd9056', 'create', 'photos/10', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-27b0-2f81-777b-f482f2dd9055', NULL, ''),
	(3926715388772550245, 9, '00059fdd-27bf-71c1-777b-f482b4f0770d', 'create', 'photos/11', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-27bf-71c1-777b-f482b4f0770c', NULL, ''),
	(3926715388772550245, 9, '00059fdd-27ce-b401-777b-f4822b97ad93', 'create', 'photos/12', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fdd-27ce-b401-777b-f4822b97ad92', NULL, ''),
	(0, 0, '00059fde-d4f5-fc02-777b-f4823d7bd365', 'set-webhook', '', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '', NULL, NULL, 'http://hooks.invalid'),
	(3926715388772550245, 8, '00059fde-d505-3e41-777b-f482b4c90f54', 'delete', 'photos/1', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d505-3e41-777b-f482b4c90f53', NULL, ''),
	(3926715388772550245, 8, '00059fde-d514-8081-777b-f4824990e234', 'delete', 'photos/2', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d514-8081-777b-f4824990e233', NULL, ''),
	(3926715388772550245, 8, '00059fde-d523-c2c1-777b-f482b8702405', 'delete', 'photos/3', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d523-c2c1-777b-f482b8702404', NULL, ''),
	(3926715388772550245, 8, '00059fde-d533-0501-777b-f4828873fc14', 'delete', 'photos/4', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d533-0501-777b-f4828873fc13', NULL, ''),
	(3926715388772550245, 8, '00059fde-d542-4741-777b-f48282df114a', 'delete', 'photos/5', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d542-4741-777b-f48282df1149', NULL, ''),
	(3926715388772550245, 8, '00059fde-d551-8981-777b-f48250c79d0a', 'delete', 'photos/6', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d551-8981-777b-f48250c79d09', NULL, ''),
	(3926715388772550245, 8, '00059fde-d560-cbc1-777b-f48273a72e5a', 'delete', 'photos/7', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d560-cbc1-777b-f48273a72e59', NULL, ''),
	(3926715388772550245, 8, '00059fde-d570-0e01-777b-f48253443b0a', 'delete', 'photos/8', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d570-0e01-777b-f48253443b09', NULL, ''),
	(3926715388772550245, 8, '00059fde-d57f-5041-777b-f4826a55087e', 'delete', 'photos/9', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d57f-5041-777b-f4826a55087d', NULL, ''),
	(3926715388772550245, 9, '00059fde-d58e-9281-777b-f4829e50f97f', 'delete', 'photos/10', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d58e-9281-777b-f4829e50f97e', NULL, ''),
	(3926715388772550245, 9, '00059fde-d59d-d4c1-777b-f482548921ed', 'delete', 'photos/11', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d59d-d4c1-777b-f482548921ec', NULL, ''),
	(3926715388772550245, 9, '00059fde-d5ad-1701-777b-f4820490f39b', 'delete', 'photos/12', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d5ad-1701-777b-f4820490f39a', NULL, ''),
	(4374932516728633581, 0, '00059fde-d940-9e0a-777b-f48275dce647', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'promoted'),
	(4374932516728633581, 0, '00059fde-d940-9e0b-777b-f4829099577a', 'attach-secondary', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(4374932516728633581, 0, '00059fde-d940-9e14-777b-f48297bedc7c', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(4374932516728633581, 0, '00059fde-d940-9e22-777b-f48233054486', 'promote', '', '{"name": "command line"}', '', NULL, NULL, 'epoch 2'),
	(701057647712879342, 0, '00059fde-d940-9e2f-777b-f482d7897029', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'secondary'),
	(701057647712879342, 0, '00059fde-d940-9e30-777b-f4825407534e', 'attach-secondary', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(701057647712879342, 0, '00059fde-d940-9e3a-777b-f482fa907d70', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(0, 0, '00059fde-d940-9e8e-777b-f4828a618799', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'repairs'),
	(4722436307829816246, 0, '00059fde-d94f-e041-777b-f482ef714528', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'mirrored'),
	(4722436307829816246, 0, '00059fde-d95f-2281-777b-f4826a407f44', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7359670239222930188, 0, '00059fde-d96e-64c1-777b-f48212b7e146', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'exported'),
	(7359670239222930188, 0, '00059fde-d97d-a701-777b-f482add8e82a', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4722436307829816246, 23, '00059fde-d98c-e941-777b-f48210739e92', 'create', 'purged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d98c-e941-777b-f48210739e91', NULL, ''),
	(7359670239222930188, 22, '00059fde-d99c-2b81-777b-f4827b60a7f2', 'create', 'withdrawn', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d99c-2b81-777b-f4827b60a7f1', NULL, ''),
	(9139897981475608205, 0, '00059fde-d9ab-6dc1-777b-f482009a991a', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'synchronous'),
	(9139897981475608205, 0, '00059fde-d9ba-b001-777b-f482f95ad2ca', 'set-versioning', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6792912948443681541, 0, '00059fde-d9c9-f241-777b-f482633cf200', 'create-bucket', '', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', NULL, NULL, 'export-target'),
	(4722436307829816246, 0, '00059fde-d9c9-f245-777b-f482e5b527d0', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to mirrored at http://mirror.invalid'),
	(9139897981475608205, 0, '00059fde-d9c9-f25a-777b-f4829a004ce6', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to synchronous at http://mirror.invalid'),
	(6792912948443681541, 0, '00059fde-d9c9-f267-777b-f4829270c1fe', 'create', '.cairn-trial-EMZDCE6EA4RU5FF33U6TETTUUC', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d9c9-f267-777b-f4829270c1fd', NULL, ''),
	(6792912948443681541, 0, '00059fde-d9c9-f269-777b-f482b286c84e', 'delete', '.cairn-trial-EMZDCE6EA4RU5FF33U6TETTUUC', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d9c9-f267-777b-f4829270c1fd', '00059fde-d9c9-f267-777b-f4829270c1fd', ''),
	(7359670239222930188, 0, '00059fde-d9c9-f26b-777b-f482aba734e0', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to export-target at http://site.invalid'),
	(4722436307829816246, 23, '00059fde-d9d9-3481-777b-f48228e3fdd5', 'purge', 'purged', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d98c-e941-777b-f48210739e91', '00059fde-d98c-e941-777b-f48210739e91', ''),
	(4722436307829816246, 18, '00059fde-d9e8-76c1-777b-f4825d8b6a3a', 'create', 'unsent', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d9e8-76c1-777b-f4825d8b6a39', NULL, ''),
	(7359670239222930188, 22, '00059fde-d9f7-b901-777b-f482f555e8b8', 'delete', 'withdrawn', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-d9f7-b901-777b-f482f555e8b7', NULL, ''),
	(7359670239222930188, 18, '00059fde-da06-fb41-777b-f482506e5c4d', 'create', 'unsent', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '127.0.0.1', '00059fde-da06-fb41-777b-f482506e5c4c', NULL, ''),
	(0, 0, '00059fde-da06-fb6d-777b-f4822485f772', 'resume-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub');
INSERT INTO public.activity_minutes VALUES
	(3346271196741244704, '2020-03-02 09:00:00+00', 1, '00059fdb-6c4a-0dc1-777b-f48286dcbeb0', '00059fdb-6c4a-0dc1-777b-f48286dcbeb0', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-bucket-acl', '', ''),
	(67481208617033470, '2020-03-02 09:00:00+00', 1, '00059fdb-6b46-a781-777b-f48228d2c1c3', '00059fdb-6b46-a781-777b-f48228d2c1c3', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(3346271196741244704, '2020-03-02 09:00:00+00', 2, '00059fdb-6c59-5001-777b-f4829af50003', '00059fdb-6c68-9241-777b-f4828629d9d6', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'purged', 'undeleted'),
	(579476751602014856, '2020-03-02 09:00:00+00', 1, '00059fdb-698c-2641-777b-f48256265fae', '00059fdb-698c-2641-777b-f48256265fae', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(67481208617033470, '2020-03-02 09:00:00+00', 4, '00059fdb-6b65-2c01-777b-f482b117f3a3', '00059fdb-6bee-8041-777b-f48239e8f0cb', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(3346271196741244704, '2020-03-02 09:00:00+00', 1, '00059fdb-6c2b-8941-777b-f482285c89cd', '00059fdb-6c2b-8941-777b-f482285c89cd', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(4871691704870552996, '2020-03-02 09:00:00+00', 1, '00059fdb-69e7-b3c1-777b-f4825020cb52', '00059fdb-69e7-b3c1-777b-f4825020cb52', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'in-file', 'in-file'),
	(67481208617033470, '2020-03-02 09:00:00+00', 1, '00059fdb-6c1c-4701-777b-f4826216fd56', '00059fdb-6c1c-4701-777b-f4826216fd56', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'null-marker', 'null-marker'),
	(3346271196741244704, '2020-03-02 09:00:00+00', 1, '00059fdb-6c77-d481-777b-f482dfbc6356', '00059fdb-6c77-d481-777b-f482dfbc6356', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'undeleted', 'undeleted'),
	(3346271196741244704, '2020-03-02 09:00:00+00', 1, '00059fdb-6c3a-cb81-777b-f4827a4914f8', '00059fdb-6c3a-cb81-777b-f4827a4914f8', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(67481208617033470, '2020-03-02 09:00:00+00', 4, '00059fdb-6b55-e9c1-777b-f482af816eb7', '00059fdb-6ba2-3501-777b-f482fd72e6a1', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'null-between', 'null-marker'),
	(4871691704870552996, '2020-03-02 09:00:00+00', 24, '00059fdb-69b9-ed01-777b-f4828686d530', '00059fdb-6b37-6541-777b-f482bf820559', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'a/../b', '日本語/مرحبا.txt'),
	(67481208617033470, '2020-03-02 09:00:00+00', 5, '00059fdb-6b74-6e41-777b-f482ecc185d2', '00059fdb-6c0d-04c1-777b-f482678340c4', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'null-between', 'null-last'),
	(579476751602014856, '2020-03-02 09:00:00+00', 1, '00059fdb-699b-6881-777b-f48260fbe316', '00059fdb-699b-6881-777b-f48260fbe316', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'in-s3', 'in-s3'),
	(4871691704870552996, '2020-03-02 09:00:00+00', 1, '00059fdb-69aa-aac1-777b-f4822ed025c2', '00059fdb-69aa-aac1-777b-f4822ed025c2', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(4871691704870552996, '2020-03-02 09:00:00+00', 1, '00059fdb-6a15-7a81-777b-f4826f537447', '00059fdb-6a15-7a81-777b-f4826f537447', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'gone', 'gone'),
	(3346271196741244704, '2020-03-02 09:01:00+00', 1, '00059fdb-701a-9dc1-777b-f482cfa19009', '00059fdb-701a-9dc1-777b-f482cfa19009', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'undelete', 'undeleted', 'undeleted'),
	(1151738004809790834, '2020-03-02 09:01:00+00', 1, '00059fdb-7085-6d81-777b-f482f1ae63d6', '00059fdb-7085-6d81-777b-f482f1ae63d6', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'file', 'file'),
	(3346271196741244704, '2020-03-02 09:01:00+00', 1, '00059fdb-7029-e001-777b-f4826981c523', '00059fdb-7029-e001-777b-f4826981c523', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'purged', 'purged'),
	(1151738004809790834, '2020-03-02 09:01:00+00', 1, '00059fdb-7094-afc1-777b-f482ee8aabee', '00059fdb-7094-afc1-777b-f482ee8aabee', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'file', 'file'),
	(1151738004809790834, '2020-03-02 09:01:00+00', 1, '00059fdb-7066-e901-777b-f48256ae5bb4', '00059fdb-7066-e901-777b-f48256ae5bb4', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(1151738004809790834, '2020-03-02 09:01:00+00', 1, '00059fdb-7076-2b41-777b-f482b54d580b', '00059fdb-7076-2b41-777b-f482b54d580b', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(3346271196741244704, '2020-03-02 09:01:00+00', 1, '00059fdb-7039-2241-777b-f482d9da2880', '00059fdb-7039-2241-777b-f482d9da2880', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'purge', 'purged', 'purged'),
	(3346271196741244704, '2020-03-02 09:01:00+00', 1, '00059fdb-7048-6481-777b-f4821c184234', '00059fdb-7048-6481-777b-f4821c184234', false, '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', 'create', 'deleted', 'deleted'),
	(3346271196741244704, '2020-03-02 09:01:00+00', 1, '00059fdb-7057-a6c1-777b-f482b5063cf5', '00059fdb-7057-a6c1-777b-f482b5063cf5', false, '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', 'delete', 'deleted', 'deleted'),
	(1151738004809790834, '2020-03-02 09:02:00+00', 1, '00059fdb-70a3-f201-777b-f482c85b6923', '00059fdb-70a3-f201-777b-f482c85b6923', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'file', 'file'),
	(1199618783729205553, '2020-03-02 11:02:00+00', 1, '00059fdd-214f-7ec1-777b-f48242b2cbc5', '00059fdd-214f-7ec1-777b-f48242b2cbc5', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(5630328649073083498, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f84-777b-f48289065daf', '00059fdd-200f-0f84-777b-f48289065daf', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-mfa-delete', '', ''),
	(5574324348174708092, '2020-03-02 11:02:00+00', 2, '00059fdd-1fa4-3fc1-777b-f482c693fd93', '00059fdd-1fb3-8201-777b-f482d6cbbae8', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'dated/report', 'retagged'),
	(6804279988946814357, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc1-777b-f482198af225', '00059fdd-20d5-6cc1-777b-f482198af225', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(5529126799413815103, '2020-03-02 11:02:00+00', 1, '00059fdd-20a7-a601-777b-f482854d6dec', '00059fdd-20a7-a601-777b-f482854d6dec', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-acl', 'regranted', 'regranted'),
	(4284536713179734801, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c1-777b-f4827cfc733a', '00059fdd-1fe1-48c1-777b-f4827cfc733a', false, '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', 'create', 'first', 'first'),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7901-777b-f48207039243', '00059fdd-1f76-7901-777b-f48207039243', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-bucket-tags', '', ''),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f85-bb41-777b-f48256402137', '00059fdd-1f85-bb41-777b-f48256402137', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-ownership', '', ''),
	(5529126799413815103, '2020-03-02 11:02:00+00', 1, '00059fdd-205b-5ac1-777b-f4827d43b013', '00059fdd-205b-5ac1-777b-f4827d43b013', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(5339425708403913602, '2020-03-02 11:02:00+00', 2, '00059fdd-1e91-9741-777b-f482f637ab18', '00059fdd-1ebf-5e01-777b-f482cb009b6c', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'purge', 'log', 'released'),
	(4284536713179734801, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c3-777b-f48204c7b4cf', '00059fdd-1fe1-48c3-777b-f48204c7b4cf', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-quota', '', ''),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f94-fd81-777b-f48253871b70', '00059fdd-1f94-fd81-777b-f48253871b70', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-public-access-block', '', ''),
	(4284536713179734801, '2020-03-02 11:02:00+00', 1, '00059fdd-1fd2-0681-777b-f48297c41f79', '00059fdd-1fd2-0681-777b-f48297c41f79', false, '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', 'create-bucket', '', ''),
	(5339425708403913602, '2020-03-02 11:02:00+00', 3, '00059fdd-1e63-d081-777b-f482233904f3', '00059fdd-1e82-5501-777b-f48255e28c2e', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'log', 'log'),
	(5529126799413815103, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e841-777b-f482e33594c7', '00059fdd-20b6-e841-777b-f482e33594c7', false, '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', 'create', 'by-an-editor', 'by-an-editor'),
	(6804279988946814357, '2020-03-02 11:02:00+00', 1, '00059fdd-20e4-af01-777b-f482f28a53f9', '00059fdd-20e4-af01-777b-f482f28a53f9', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'stacked', 'stacked'),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1fc2-c441-777b-f482704997d1', '00059fdd-1fc2-c441-777b-f482704997d1', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-tags', 'retagged', 'retagged'),
	(6804279988946814357, '2020-03-02 11:02:00+00', 5, '00059fdd-2103-3381-777b-f4826997435e', '00059fdd-2140-3c81-777b-f482feeec098', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'mark', 'never-written', 'stacked'),
	(5529126799413815103, '2020-03-02 11:02:00+00', 3, '00059fdd-2079-df41-777b-f48234e4b5fc', '00059fdd-2098-63c1-777b-f4828be544db', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'private', 'regranted'),
	(5630328649073083498, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f81-777b-f482bf769106', '00059fdd-200f-0f81-777b-f482bf769106', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'kept', 'kept'),
	(5339425708403913602, '2020-03-02 11:02:00+00', 1, '00059fdd-1de9-be81-777b-f482ff6251dc', '00059fdd-1de9-be81-777b-f482ff6251dc', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(5529126799413815103, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e844-777b-f48275666784', '00059fdd-20b6-e844-777b-f48275666784', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'share', 'private', 'private'),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f48-b241-777b-f48249c8e1a6', '00059fdd-1f48-b241-777b-f48249c8e1a6', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(5339425708403913602, '2020-03-02 11:02:00+00', 9, '00059fdd-1e08-4301-777b-f482bb737cce', '00059fdd-1efc-6701-777b-f48273f59719', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'block', 'released'),
	(5339425708403913602, '2020-03-02 11:02:00+00', 1, '00059fdd-1df9-00c1-777b-f48292bf6403', '00059fdd-1df9-00c1-777b-f48292bf6403', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f57-f481-777b-f48291838932', '00059fdd-1f57-f481-777b-f48291838932', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-expiry', '', ''),
	(1151738004809790834, '2020-03-02 11:02:00+00', 1, '00059fdd-1dcb-3a03-777b-f482b0bb0c7a', '00059fdd-1dcb-3a03-777b-f482b0bb0c7a', true, '{"name": "reaper"}', 'reap', '', ''),
	(5630328649073083498, '2020-03-02 11:02:00+00', 1, '00059fdd-1fff-cd41-777b-f482d8d9e64a', '00059fdd-1fff-cd41-777b-f482d8d9e64a', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(5630328649073083498, '2020-03-02 11:02:00+00', 1, '00059fdd-1ff0-8b01-777b-f4823256319b', '00059fdd-1ff0-8b01-777b-f4823256319b', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(5529126799413815103, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d01-777b-f4825b5e37ea', '00059fdd-206a-9d01-777b-f4825b5e37ea', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(4871691704870552996, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e846-777b-f48291acfac4', '00059fdd-20b6-e846-777b-f48291acfac4', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'share', 'in-row', 'in-row'),
	(6804279988946814357, '2020-03-02 11:02:00+00', 1, '00059fdd-20c6-2a81-777b-f482f379213c', '00059fdd-20c6-2a81-777b-f482f379213c', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f39-7001-777b-f482e07f0ea2', '00059fdd-1f39-7001-777b-f482e07f0ea2', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(6804279988946814357, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc2-777b-f482a35f75d9', '00059fdd-20d5-6cc2-777b-f482a35f75d9', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-reaping', '', ''),
	(1151738004809790834, '2020-03-02 11:02:00+00', 1, '00059fdd-1dda-7c41-777b-f4823a4f0110', '00059fdd-1dda-7c41-777b-f4823a4f0110', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'purge', 'file', 'file'),
	(5574324348174708092, '2020-03-02 11:02:00+00', 1, '00059fdd-1f67-36c1-777b-f48205da9c60', '00059fdd-1f67-36c1-777b-f48205da9c60', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-cors', '', ''),
	(6804279988946814357, '2020-03-02 11:02:00+00', 1, '00059fdd-20f3-f141-777b-f4820d272cfe', '00059fdd-20f3-f141-777b-f4820d272cfe', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'stacked', 'stacked'),
	(5529126799413815103, '2020-03-02 11:02:00+00', 1, '00059fdd-2079-df44-777b-f4827fda52a4', '00059fdd-2079-df44-777b-f4827fda52a4', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-bucket-acl', '', ''),
	(5991795046066926973, '2020-03-02 11:03:00+00', 1, '00059fdd-217d-4581-777b-f482a0dfd4c1', '00059fdd-217d-4581-777b-f482a0dfd4c1', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(5991795046066926973, '2020-03-02 11:03:00+00', 1, '00059fdd-218c-87c1-777b-f482404a3a62', '00059fdd-218c-87c1-777b-f482404a3a62', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'copied/1', 'copied/1'),
	(1199618783729205553, '2020-03-02 11:03:00+00', 1, '00059fdd-215e-c101-777b-f48204158bc0', '00059fdd-215e-c101-777b-f48204158bc0', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(1199618783729205553, '2020-03-02 11:03:00+00', 1, '00059fdd-21d8-d306-777b-f4829a35e047', '00059fdd-21d8-d306-777b-f4829a35e047', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'start-job', '', ''),
	(1199618783729205553, '2020-03-02 11:03:00+00', 3, '00059fdd-219b-ca01-777b-f482fc3f052b', '00059fdd-21ba-4e81-777b-f482dda7096f', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'deleted/1', 'deleted/3'),
	(5991795046066926973, '2020-03-02 11:03:00+00', 1, '00059fdd-216e-0341-777b-f4828e9208e3', '00059fdd-216e-0341-777b-f4828e9208e3', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(1199618783729205553, '2020-03-02 11:03:00+00', 3, '00059fdd-21d8-d307-777b-f4827806b847', '00059fdd-21d8-d30b-777b-f4824bda0996', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'deleted/1', 'deleted/3'),
	(3926715388772550245, '2020-03-02 11:04:00+00', 1, '00059fdd-2717-9901-777b-f48227e8ab25', '00059fdd-2717-9901-777b-f48227e8ab25', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 2, '00059fdd-25b8-a547-777b-f482e7b7200b', '00059fdd-25b8-a549-777b-f482e7b7200d', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'moved/1', 'moved/2'),
	(1199618783729205553, '2020-03-02 11:04:00+00', 1, '00059fdd-267f-028e-777b-f48272d2d4c0', '00059fdd-267f-028e-777b-f48272d2d4c0', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'pause-job', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 1, '00059fdd-266f-c041-777b-f482e89d5e6b', '00059fdd-266f-c041-777b-f482e89d5e6b', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'purge', 'rolled/5', 'rolled/5'),
	(5720715702946456501, '2020-03-02 11:04:00+00', 1, '00059fdd-26f9-1486-777b-f4821cdbbe0b', '00059fdd-26f9-1486-777b-f4821cdbbe0b', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'purge', 'purged/1', 'purged/1'),
	(1199618783729205553, '2020-03-02 11:04:00+00', 2, '00059fdd-25c7-e788-777b-f4826e1837f7', '00059fdd-25c7-e78a-777b-f4826e1837f9', true, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'moved/1', 'moved/2'),
	(1199618783729205553, '2020-03-02 11:04:00+00', 4, '00059fdd-2623-7501-777b-f4829bc84372', '00059fdd-2660-7e01-777b-f4821be6de33', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'rolled/1', 'rolled/5'),
	(5720715702946456501, '2020-03-02 11:04:00+00', 1, '00059fdd-26cb-4dc1-777b-f482e31dc5c2', '00059fdd-26cb-4dc1-777b-f482e31dc5c2', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 6, '00059fdd-257b-9c46-777b-f482c2e469d8', '00059fdd-26bc-0b86-777b-f4821a88e023', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'start-job', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 2, '00059fdd-267f-0289-777b-f4826679e5b4', '00059fdd-267f-028a-777b-f4826679e5b5', true, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'rolled/1', 'rolled/2'),
	(3926715388772550245, '2020-03-02 11:04:00+00', 12, '00059fdd-2726-db41-777b-f4826270327e', '00059fdd-27ce-b401-777b-f4822b97ad93', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'photos/1', 'photos/9'),
	(5720715702946456501, '2020-03-02 11:04:00+00', 1, '00059fdd-26da-9001-777b-f4826610d8b4', '00059fdd-26da-9001-777b-f4826610d8b4', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 5, '00059fdd-257b-9c47-777b-f482a00b667d', '00059fdd-25c7-e789-777b-f4826e1837f8', true, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'undelete', 'deleted/1', 'source/2'),
	(1199618783729205553, '2020-03-02 11:04:00+00', 10, '00059fdd-258a-de81-777b-f48280e5240f', '00059fdd-26ac-c941-777b-f482b3308ea8', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'cancelled/1', 'source/2'),
	(5991795046066926973, '2020-03-02 11:04:00+00', 1, '00059fdd-25a9-6306-777b-f482f219a00f', '00059fdd-25a9-6306-777b-f482f219a00f', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'overwrite', 'copied/1', 'copied/1'),
	(5720715702946456501, '2020-03-02 11:04:00+00', 1, '00059fdd-26f9-1485-777b-f48202052f32', '00059fdd-26f9-1485-777b-f48202052f32', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'start-job', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 4, '00059fdd-25b8-a548-777b-f482e7b7200c', '00059fdd-26bc-0b88-777b-f482e87abf3b', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'cancelled/1', 'source/2'),
	(3926715388772550245, '2020-03-02 11:04:00+00', 1, '00059fdd-2708-56c1-777b-f482a58d0d39', '00059fdd-2708-56c1-777b-f482a58d0d39', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(1199618783729205553, '2020-03-02 11:04:00+00', 1, '00059fdd-26bc-0b8d-777b-f48276830c82', '00059fdd-26bc-0b8d-777b-f48276830c82', false, '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'cancel-job', '', ''),
	(5720715702946456501, '2020-03-02 11:04:00+00', 1, '00059fdd-26e9-d241-777b-f482fe0b0572', '00059fdd-26e9-d241-777b-f482fe0b0572', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'purged/1', 'purged/1'),
	(3926715388772550245, '2020-03-02 13:04:00+00', 11, '00059fde-d505-3e41-777b-f482b4c90f54', '00059fde-d59d-d4c1-777b-f482548921ed', false, '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'photos/1', 'photos/9'),
	(3926715388772550245, '2020-03-02 13:05:00+00', 1, '00059fde-d5ad-1701-777b-f4820490f39b', '00059fde-d5ad-1701-777b-f4820490f39b', false, '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'photos/12', 'photos/12'),
	(701057647712879342, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e3a-777b-f482fa907d70', '00059fde-d940-9e3a-777b-f482fa907d70', true, '{"name": "replication"}', 'replicate', '', ''),
	(4374932516728633581, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e22-777b-f48233054486', '00059fde-d940-9e22-777b-f48233054486', true, '{"name": "command line"}', 'promote', '', ''),
	(4374932516728633581, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e14-777b-f48297bedc7c', '00059fde-d940-9e14-777b-f48297bedc7c', true, '{"name": "replication"}', 'replicate', '', ''),
	(701057647712879342, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e2f-777b-f482d7897029', '00059fde-d940-9e2f-777b-f482d7897029', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(4374932516728633581, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e0a-777b-f48275dce647', '00059fde-d940-9e0a-777b-f48275dce647', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(701057647712879342, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e30-777b-f4825407534e', '00059fde-d940-9e30-777b-f4825407534e', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'attach-secondary', '', ''),
	(4374932516728633581, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e0b-777b-f4829099577a', '00059fde-d940-9e0b-777b-f4829099577a', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'attach-secondary', '', ''),
	(4722436307829816246, '2020-03-02 13:06:00+00', 2, '00059fde-d98c-e941-777b-f48210739e92', '00059fde-d9e8-76c1-777b-f4825d8b6a3a', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'purged', 'unsent'),
	(6792912948443681541, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f269-777b-f482b286c84e', '00059fde-d9c9-f269-777b-f482b286c84e', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', '.cairn-trial-EMZDCE6EA4RU5FF33U6TETTUUC', '.cairn-trial-EMZDCE6EA4RU5FF33U6TETTUUC'),
	(4722436307829816246, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2281-777b-f4826a407f44', '00059fde-d95f-2281-777b-f4826a407f44', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(9139897981475608205, '2020-03-02 13:06:00+00', 1, '00059fde-d9ba-b001-777b-f482f95ad2ca', '00059fde-d9ba-b001-777b-f482f95ad2ca', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(9139897981475608205, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f25a-777b-f4829a004ce6', '00059fde-d9c9-f25a-777b-f4829a004ce6', true, '{"name": "command line"}', 'add-link', '', ''),
	(7359670239222930188, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f26b-777b-f482aba734e0', '00059fde-d9c9-f26b-777b-f482aba734e0', true, '{"name": "command line"}', 'add-link', '', ''),
	(7359670239222930188, '2020-03-02 13:06:00+00', 1, '00059fde-d97d-a701-777b-f482add8e82a', '00059fde-d97d-a701-777b-f482add8e82a', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'set-versioning', '', ''),
	(6792912948443681541, '2020-03-02 13:06:00+00', 2, '00059fde-d9c9-f267-777b-f4829270c1fe', '00059fde-d9c9-f270-777b-f482d028ecce', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', '.cairn-trial-EMZDCE6EA4RU5FF33U6TETTUUC', 'withdrawn'),
	(4722436307829816246, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f245-777b-f482e5b527d0', '00059fde-d9c9-f245-777b-f482e5b527d0', true, '{"name": "command line"}', 'add-link', '', ''),
	(7359670239222930188, '2020-03-02 13:06:00+00', 2, '00059fde-d99c-2b81-777b-f4827b60a7f2', '00059fde-da06-fb41-777b-f482506e5c4d', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create', 'unsent', 'withdrawn'),
	(7359670239222930188, '2020-03-02 13:06:00+00', 1, '00059fde-d9f7-b901-777b-f482f555e8b8', '00059fde-d9f7-b901-777b-f482f555e8b8', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'delete', 'withdrawn', 'withdrawn'),
	(7359670239222930188, '2020-03-02 13:06:00+00', 1, '00059fde-d96e-64c1-777b-f48212b7e146', '00059fde-d96e-64c1-777b-f48212b7e146', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(4722436307829816246, '2020-03-02 13:06:00+00', 1, '00059fde-d94f-e041-777b-f482ef714528', '00059fde-d94f-e041-777b-f482ef714528', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(6792912948443681541, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f241-777b-f482633cf200', '00059fde-d9c9-f241-777b-f482633cf200', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', ''),
	(4722436307829816246, '2020-03-02 13:06:00+00', 1, '00059fde-d9d9-3481-777b-f48228e3fdd5', '00059fde-d9d9-3481-777b-f48228e3fdd5', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'purge', 'purged', 'purged'),
	(9139897981475608205, '2020-03-02 13:06:00+00', 1, '00059fde-d9ab-6dc1-777b-f482009a991a', '00059fde-d9ab-6dc1-777b-f482009a991a', false, '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', 'create-bucket', '', '');
INSERT INTO public.activity_progress VALUES
	(true, '2020-03-02 13:06:13.00004+00', '2020-03-02 13:04:00+00');
INSERT INTO public.backlog VALUES
	(6804279988946814357, 2, '00059fdd-20f3-f141-777b-f4820d272cfd', 'stacked'),
	(6804279988946814357, 3, '00059fdd-2103-3381-777b-f4826997435d', 'never-written');
INSERT INTO public.backlog_ages VALUES
	(6804279988946814357, 1583146974, 1),
	(6804279988946814357, 1583146973, 1),
	(6804279988946814357, 1583146976, 1),
	(6804279988946814357, 1583146975, 1),
	(6804279988946814357, 1583146978, 1);
INSERT INTO public.blob_stores VALUES
	('dir', '/var/lib/cairn/blobs'),
	('s3-6ec2widr', 'https://blobs.invalid/former');
INSERT INTO public.blobs VALUES
	('01a2a7c4-ebf3-7d42-8a44-9c622c92e483', 4097, 579476751602014856, 1, NULL, false, 's3-6ec2widr', '\x3d85bb49', NULL, NULL),
	('01a2a7c4-ec17-7466-aa1a-e1e150a5e640', 4096, 4871691704870552996, 1, NULL, false, 'row', '\x26ae7360', '\x54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54', NULL),
	('01a2a7c4-ec28-749f-958c-c35c825cfd61', 1048676, 4871691704870552996, 1, NULL, false, 'dir', '\x1029f5111bf079f1', NULL, NULL),
	('01a2a7c4-ec37-7650-9a97-b06d632f2e38', 7, 4871691704870552996, 1, NULL, false, 'row', '\x11fdd042', '\x666f6c6465722f', NULL),
	('01a2a7c4-ec38-7cef-98ef-4177c2856bf6', 4, 4871691704870552996, 1, NULL, false, 'row', '\x5c4b01c1', '\x612f2f62', NULL),
	('01a2a7c4-ec3a-7331-a2f7-c587aded0357', 6, 4871691704870552996, 1, NULL, false, 'row', '\xb0dcb6c4', '\x612f2e2e2f62', NULL),
	('01a2a7c4-ec3b-76b2-8181-13c05afb284b', 17, 4871691704870552996, 1, NULL, false, 'row', '\xb8b2cbef', '\x7461620971756f746527225c202b25263c', NULL),
	('01a2a7c4-ec3c-7a87-a302-2c46d77dd08e', 24, 4871691704870552996, 1, NULL, false, 'row', '\x4da65d86', '\xe697a5e69cace8aa9e2fd985d8b1d8add8a8d8a72e747874', NULL),
	('01a2a7c4-ec3e-72e5-9043-03ce12879694', 3, 4871691704870552996, 1, NULL, false, 'row', '\xda0dc831', '\x65cc81', NULL),
	('01a2a7c4-ec3f-7967-8db7-9f2a814addc0', 2, 4871691704870552996, 1, NULL, false, 'row', '\x1bab8ddc', '\xc3a9', NULL),
	('01a2a7c4-ec40-7f0d-9303-7e2432b94eb1', 1024, 4871691704870552996, 1, NULL, false, 'row', '\x0542bf51', '\x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b', NULL),
	('01a2a7c4-ec42-76ec-8f7a-77a1a3048b3c', 2, 4871691704870552996, 1, NULL, false, 'row', '\x297bd0aa', '\x7b7d', NULL),
	('01a2a7c4-ec44-70ab-ba19-48a2b3577ae9', 50, 4871691704870552996, 1, NULL, false, 'row', '\x25ac8563', '\x5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320', NULL),
	('01a2a7c4-ec45-7630-8f59-93045bf922fe', 50, 4871691704870552996, 1, NULL, false, 'row', '\x268f5dd9', '\x54686973206973207368613235362e0a54686973206973207368613235362e0a54686973206973207368613235362e0a5468', NULL),
	('01a2a7c4-ec46-7e7e-b68f-387afac2d6ea', 50, 4871691704870552996, 1, NULL, false, 'row', '\x8385b7a5', '\x54686973206973207878686173683132382e0a54686973206973207878686173683132382e0a546869732069732078786861', NULL),
	('01a2a7c4-ec48-74b4-b86d-e616fa2c96df', 50, 4871691704870552996, 1, NULL, false, 'row', '\x0b159890', '\x546869732069732063726333322e0a546869732069732063726333322e0a546869732069732063726333322e0a5468697320', NULL),
	('01a2a7c4-ec4a-71f8-a335-8f8f51300707', 50, 4871691704870552996, 1, NULL, false, 'row', '\x3867ba56', '\x54686973206973206372633332632e0a54686973206973206372633332632e0a54686973206973206372633332632e0a5468', NULL),
	('01a2a7c4-ec4b-7737-87f5-7b70d93855e1', 50, 4871691704870552996, 1, NULL, false, 'row', '\x7e1654cb', '\x54686973206973207368613531322e0a54686973206973207368613531322e0a54686973206973207368613531322e0a5468', NULL),
	('01a2a7c4-ec4c-7e21-82ae-b959105e59a4', 50, 4871691704870552996, 1, NULL, false, 'row', '\x1eb6a9ba', '\x54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d6435', NULL),
	('01a2a7c4-ec4e-782a-8aa0-532751f81e5c', 50, 4871691704870552996, 1, NULL, false, 'row', '\xb7d7e538', '\x546869732069732078786861736836342e0a546869732069732078786861736836342e0a5468697320697320787868617368', NULL),
	('01a2a7c4-ec4f-7c6b-b967-5d14b662b48c', 50, 4871691704870552996, 1, NULL, false, 'row', '\xce7c3096', '\x5468697320697320787868617368332e0a5468697320697320787868617368332e0a5468697320697320787868617368332e', NULL),
	('01a2a7c4-ec51-7655-8399-53c2e865f917', 50, 4871691704870552996, 1, NULL, false, 'row', '\xaf6d2342', '\x546869732069732063726336346e766d652e0a546869732069732063726336346e766d652e0a546869732069732063726336', NULL),
	('01a2a7c4-ec59-7e9b-bf85-ee4090961f5b', 22, 67481208617033470, 1, NULL, false, 'row', '\xcb39174b', '\x66726f6d206265666f72652076657273696f6e696e67', NULL),
	('01a2a7c4-ec5e-71f4-8e92-886574ad4753', 21, 67481208617033470, 1, NULL, false, 'row', '\x4d08d01f', '\x6e756c6c2d66697273742c2076657273696f6e6564', NULL),
	('01a2a7c4-ec63-7b57-950a-e6e2376a0d92', 23, 67481208617033470, 1, NULL, false, 'row', '\x01d9254c', '\x6e756c6c2d6265747765656e2c2076657273696f6e6564', NULL),
	('01a2a7c4-ec65-76b2-9f6c-ee57627bd308', 20, 67481208617033470, 1, NULL, false, 'row', '\xacfe09b3', '\x6e756c6c2d6c6173742c2076657273696f6e6564', NULL),
	('01a2a7c4-ec66-7e0f-b21a-291ebbf8d582', 22, 67481208617033470, 1, NULL, false, 'row', '\xce97b621', '\x6e756c6c2d6d61726b65722c2076657273696f6e6564', NULL),
	('01a2a7c4-ec69-7a56-9fcd-c34a76ab2d58', 15, 67481208617033470, 1, NULL, false, 'row', '\x56705c27', '\x7768696c652073757370656e646564', NULL),
	('01a2a7c4-ec6c-79f5-b3c4-a1cba8c47999', 13, 67481208617033470, 1, NULL, false, 'row', '\xa118fca3', '\x656e61626c656420616761696e', NULL),
	('01a2a7c4-ec70-7e50-bb21-9c991d37aa26', 15, 67481208617033470, 1, NULL, false, 'row', '\x7c2d85f5', '\x73757370656e64656420616761696e', NULL),
	('01a2a7c4-ec82-78cc-ab88-1a4516ba08bb', 12, 3346271196741244704, 1, NULL, false, 'row', '\x66490b6b', '\x69742063616d65206261636b', NULL),
	('01a2a7c4-ec92-70b3-87b6-40d04082bd26', 13, 3346271196741244704, 1, NULL, false, 'row', '\x1c7ad1f5', '\x69747320737563636573736f72', NULL),
	('01a2a7c4-ec99-75a1-a352-ea63cf366e42', 13, 3346271196741244704, 1, NULL, false, 'row', '\x63619520', '\x68696464656e20627920646576', NULL),
	('01a2a7c4-eca2-79f5-bf96-5b103c3b4411', 16, 1151738004809790834, 1, NULL, false, 'row', '\x228c1e4a', '\x64656c65746564206c6f6e672061676f', NULL),
	('01a2a7c4-ec1f-7d43-bc5c-ea9b115a5aca', 4097, 4871691704870552996, 2, NULL, false, 'dir', '\x654fb37a', NULL, NULL),
	('01a2a7c4-eccd-73c6-a5a5-0483791a5452', 1048676, 5339425708403913602, 21, NULL, false, 'dir', '\xb32b49826546a58d', NULL, NULL),
	('01a2a7c4-ed0c-729c-a48a-0afc3d443601', 4, 5339425708403913602, 1, NULL, false, 'row', '\x88d6e588', '\x74776f0a', NULL),
	('01a2a7c4-ed0a-7528-8a2a-8140a539d95e', 4, 5339425708403913602, 2, NULL, false, 'row', '\xa2379c0d', '\x6f6e650a', NULL),
	('01a2a7c4-ed11-7e1d-9b17-ab47ed52dd57', 6, 5339425708403913602, 1, NULL, false, 'row', '\xc6d58221', '\x74687265650a', NULL),
	('01a2a7c4-eda3-7aa8-8cca-d654a579a2cd', 4097, 5339425708403913602, 1, NULL, false, 'dir', '\xac4edc08', NULL, NULL),
	('01a2a7c4-ee31-7136-b369-010ac128c64f', 11, 5574324348174708092, 1, NULL, false, 'row', '\xb9848e7d', '\x64756520696e2032323030', NULL),
	('01a2a7c4-ee33-705c-9fe8-6c74cafce8f1', 12, 5574324348174708092, 1, NULL, false, 'row', '\x6f4c0435', '\x746167676564206c61746572', NULL),
	('01a2a7c4-ee39-7948-b47f-f3be525e0f1f', 5, 4284536713179734801, 1, NULL, false, 'row', '\x18d12335', '\x3132333435', NULL),
	('01a2a7c4-ee3e-7186-919a-b07fe51a90d2', 21, 5630328649073083498, 1, NULL, false, 'row', '\x141e8cdc', '\x6e65656473206120636f646520746f207075726765', NULL),
	('01a2a7c4-ecc5-7e58-85c9-eecb07bb3f3e', 40, 5339425708403913602, 4, NULL, false, 'row', '\x4b4b8fa2', '\x5468697320697320612068656164696e672e0a5468697320697320612068656164696e672e0a5468', NULL),
	('01a2a7c4-ed26-7736-969f-8c9bd27fa55c', 4097, 5339425708403913602, 2, NULL, false, 'dir', '\xf32ee5e8', NULL, NULL),
	('01a2a7c4-eea6-7dda-8728-47bf89e5226b', 8, 1199618783729205553, 2, NULL, false, 'row', '\xf1bb02ad', '\x726f6c6c65642f31', NULL),
	('01a2a7c4-ed45-7a77-9424-c35c9b741ae2', 100, 5339425708403913602, 1, NULL, false, 'row', '\xfd798f19', '\x546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c6173742070', NULL),
	('01a2a7c4-ee40-7d8c-89eb-1e858effca36', 8, 5482079297621805390, 0, '2026-12-24 11:17:10.853952+00', false, 'row', '\xf552bd7f', '\x7761732068657265', NULL),
	('01a2a7c4-ee4c-7ab3-898e-be0a69654208', 29, 5529126799413815103, 1, NULL, false, 'row', '\x7be4e843', '\x666f7220746865206f776e657220616e642074686520656469746f7273', NULL),
	('01a2a7c4-ee4f-7812-98f0-c45567dcefa8', 10, 5529126799413815103, 1, NULL, false, 'row', '\xe1c4263d', '\x666f7220616e796f6e65', NULL),
	('01a2a7c4-ee51-7017-8f96-783d0bb67aa3', 17, 5529126799413815103, 1, NULL, false, 'row', '\xe4f60cfe', '\x7368617265642061667465727761726473', NULL),
	('01a2a7c4-ee54-7c12-a671-1bd10710fdd5', 12, 5529126799413815103, 1, NULL, false, 'row', '\x7570a927', '\x6f776e65642062792062656e', NULL),
	('01a2a7c4-ee5b-7b58-805e-ebd7fb5b175a', 19, 6804279988946814357, 1, NULL, false, 'row', '\x9a06ec62', '\x756e646572207468726565206d61726b657273', NULL),
	('01a2a7c4-ee69-7d42-af9a-bc4dd8bc114f', 10, 5991795046066926973, 1, NULL, false, 'row', '\xfe6f3acd', '\x696e2074686520776179', NULL),
	('01a2a7c4-ee6b-72e3-ad4a-516c5700d18d', 9, 1199618783729205553, 1, NULL, false, 'row', '\x20356428', '\x64656c657465642f31', NULL),
	('01a2a7c4-ee6c-7688-961e-56b9c80ed2b8', 9, 1199618783729205553, 1, NULL, false, 'row', '\x336597dc', '\x64656c657465642f32', NULL),
	('01a2a7c4-ee6d-78af-9d50-f41f0f0cf33d', 9, 1199618783729205553, 1, NULL, false, 'row', '\xc10e14df', '\x64656c657465642f33', NULL),
	('01a2a7c4-ee88-7081-bdbc-a586bd070f6a', 8, 1199618783729205553, 3, NULL, false, 'row', '\x4c9bb714', '\x736f757263652f31', NULL),
	('01a2a7c4-ee8a-7110-83e7-ed47269a299a', 8, 1199618783729205553, 2, NULL, false, 'row', '\x5fcb44e0', '\x736f757263652f32', NULL),
	('01a2a7c4-eeaa-72d6-988b-a3626c85d4c4', 8, 1199618783729205553, 1, NULL, false, 'row', '\x1080725a', '\x726f6c6c65642f33', NULL),
	('01a2a7c4-eea8-7879-9791-68f8b677dd82', 8, 1199618783729205553, 2, NULL, false, 'row', '\xe2ebf159', '\x726f6c6c65642f32', NULL),
	('01a2a7c4-f060-7264-af9d-7ba7afd728eb', 22, 6792912948443681541, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL),
	('01a2a7c4-eeac-7d37-ab48-bdf9bc7a469d', 7, 1199618783729205553, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7c4-eeae-75f8-b934-35f40f6d38dc', 7, 1199618783729205553, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7c4-eeaf-79dd-ab5c-ce1875a8d523', 7, 1199618783729205553, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7c4-eeb1-70e0-b53e-1e6b242280e2', 7, 1199618783729205553, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7c4-eeb2-77d9-afb2-83e524d9b0e7', 7, 1199618783729205553, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7c4-eeab-7755-8572-e5ea74b924f9', 6, 1199618783729205553, 0, '2026-12-24 11:17:10.965575+00', false, 'row', '\x64e07040', '\x707572676564', NULL),
	('01a2a7c4-eec6-79a5-9e27-a14462fde96f', 11, 1199618783729205553, 1, NULL, false, 'row', '\xa8f4a1b2', '\x63616e63656c6c65642f31', NULL),
	('01a2a7c4-eec8-717f-875b-c4b57add092b', 11, 1199618783729205553, 1, NULL, false, 'row', '\xbba45246', '\x63616e63656c6c65642f32', NULL),
	('01a2a7c4-eec9-7995-a8ef-55ea6a61427e', 11, 1199618783729205553, 1, NULL, false, 'row', '\x49cfd145', '\x63616e63656c6c65642f33', NULL),
	('01a2a7c4-eed5-7150-ad4a-5bc1508bf86d', 8, 5720715702946456501, 0, '2026-12-24 11:17:11.005376+00', false, 'row', '\x2594a276', '\x7075726765642f31', NULL),
	('01a2a7c4-eee0-724c-a876-55ab98755c6c', 8, 3926715388772550245, 1, NULL, false, 'row', '\x4daeb076', '\x70686f746f732f31', NULL),
	('01a2a7c4-eee1-7d42-9d16-e72bcb31424e', 8, 3926715388772550245, 1, NULL, false, 'row', '\x5efe4382', '\x70686f746f732f32', NULL),
	('01a2a7c4-eee3-75d2-8f76-18916fd25c84', 8, 3926715388772550245, 1, NULL, false, 'row', '\xac95c081', '\x70686f746f732f33', NULL),
	('01a2a7c4-eee4-7a76-ba3a-2732d283ab9c', 8, 3926715388772550245, 1, NULL, false, 'row', '\x785fa46a', '\x70686f746f732f34', NULL),
	('01a2a7c4-eee6-71b7-8a06-c249be3914f4', 8, 3926715388772550245, 1, NULL, false, 'row', '\x8a342769', '\x70686f746f732f35', NULL),
	('01a2a7c4-eee7-76d2-8383-4b84adef22b9', 8, 3926715388772550245, 1, NULL, false, 'row', '\x9964d49d', '\x70686f746f732f36', NULL),
	('01a2a7c4-eee8-7aea-8904-31c40a82a2ad', 8, 3926715388772550245, 1, NULL, false, 'row', '\x6b0f579e', '\x70686f746f732f37', NULL),
	('01a2a7c4-eeea-7026-9e15-54d55421cb86', 8, 3926715388772550245, 1, NULL, false, 'row', '\x351c6bba', '\x70686f746f732f38', NULL),
	('01a2a7c4-eeeb-73ab-8131-98e82e169b40', 8, 3926715388772550245, 1, NULL, false, 'row', '\xc777e8b9', '\x70686f746f732f39', NULL),
	('01a2a7c4-eeec-7a67-a851-ff2ac110515d', 9, 3926715388772550245, 1, NULL, false, 'row', '\x35ea07b5', '\x70686f746f732f3130', NULL),
	('01a2a7c4-eeed-7d9d-88e9-a3b098cd96d0', 9, 3926715388772550245, 1, NULL, false, 'row', '\xc78184b6', '\x70686f746f732f3131', NULL),
	('01a2a7c4-eeef-719a-a20f-cfa694ff560c', 9, 3926715388772550245, 1, NULL, false, 'row', '\xd4d17742', '\x70686f746f732f3132', NULL),
	('01a2a7c4-ef38-7453-a964-ad392f1a5c50', 28, 4374932516728633581, 1, NULL, false, 'row', '\xf76a88f5', '\x7075726765642061742074686520666f726d6572207072696d617279', NULL),
	('01a2a7c4-efa9-7792-b60a-bcc0393d8edf', 4097, 701057647712879342, 1, NULL, false, 'dir', '\x979b01c4', NULL, NULL),
	('01a2a7c4-f023-7338-8c00-9501e123de3a', 22, 7359670239222930188, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL),
	('01a2a7c4-f021-7c98-ab99-3808d38bc70e', 23, 4722436307829816246, 0, '2026-12-24 11:17:11.404992+00', false, 'row', '\x6bbc9a5d', '\x69747320746f6d6273746f6e6520697320756e73656e74', NULL),
	('01a2a7c4-f06d-7b35-81a6-4d8a7b80b33f', 18, 4722436307829816246, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL),
	('01a2a7c4-f070-7e11-b0f0-89ce60ed8bc4', 18, 7359670239222930188, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL),
	('01a2a7c4-f092-7acb-a25f-a124862dc5a6', 8, 7324569185831262346, 1, NULL, false, 'row', '\x2b3ea7bb', '\x646f6f6d65642f33', NULL),
	('01a2a7c4-f08e-7a29-9c7c-20bafc5116f0', 8, 7324569185831262346, 0, '2026-12-24 11:17:11.450472+00', false, 'row', '\xca05d74c', '\x646f6f6d65642f31', NULL),
	('01a2a7c4-f091-75d6-ae3e-1f2196f5dcd0', 8, 7324569185831262346, 0, '2026-12-24 11:17:11.450527+00', false, 'row', '\xd95524b8', '\x646f6f6d65642f32', NULL);
INSERT INTO public.bucket_usage VALUES
	(579476751602014856, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(4871691704870552996, 23, 1058458, 23, 1058458, 0, 0, 0, 1058458, 0, 0, 0, 0, 8194),
	(67481208617033470, 3, 49, 8, 151, 1, 1, 0, 151, 0, 1, 0, 0, 8),
	(4284536713179734801, 1, 5, 1, 5, 0, 0, 0, 5, 0, 0, 0, 0, 0),
	(5630328649073083498, 1, 21, 1, 21, 0, 0, 0, 21, 0, 0, 0, 0, 0),
	(1151738004809790834, 0, 0, 1, 16, 1, 1, 0, 16, 0, 1, 0, 1, 5),
	(5339425708403913602, 8, 16786744, 10, 16786756, 0, 0, 5246977, 1057024, 0, 0, 0, 0, 7),
	(3346271196741244704, 2, 25, 3, 38, 1, 1, 0, 38, 0, 2, 0, 0, 9),
	(5574324348174708092, 2, 23, 2, 23, 0, 0, 0, 23, 0, 0, 0, 0, 0),
	(5482079297621805390, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(6804279988946814357, 0, 0, 1, 19, 6, 1, 0, 19, 3, 6, 0, 0, 0),
	(5529126799413815103, 4, 68, 4, 68, 0, 0, 0, 68, 0, 0, 0, 0, 0),
	(5991795046066926973, 1, 8, 2, 18, 0, 0, 0, 10, 0, 0, 0, 0, 0),
	(1199618783729205553, 11, 91, 20, 167, 4, 4, 0, 141, 0, 9, 0, 0, 0),
	(5720715702946456501, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(3926715388772550245, 0, 0, 12, 99, 12, 12, 0, 99, 0, 12, 0, 0, 0),
	(4374932516728633581, 1, 28, 1, 28, 0, 0, 0, 28, 0, 0, 0, 0, 0),
	(4722436307829816246, 1, 18, 1, 18, 0, 0, 0, 41, 0, 0, 0, 0, 0),
	(701057647712879342, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(7359670239222930188, 1, 18, 2, 40, 1, 1, 0, 40, 0, 1, 0, 0, 0),
	(9139897981475608205, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(6792912948443681541, 1, 22, 1, 22, 0, 0, 0, 22, 0, 0, 0, 0, 0),
	(7324569185831262346, 1, 8, 1, 8, 0, 0, 0, 24, 0, 0, 0, 0, 0);
INSERT INTO public.buckets VALUES
	(579476751602014856, 'elsewhere', '189e85368e087df221122d6d7682275a', '2020-03-02 09:00:01.000001+00', NULL, '00059fdb-698c-2641-777b-f48256265fad', '{"versioning": "off"}', '00059fdb-698c-2641-777b-f48256265fad', NULL, NULL),
	(4871691704870552996, 'content', '189e85368e087df221122d6d7682275a', '2020-03-02 09:00:03.000001+00', NULL, '00059fdb-69aa-aac1-777b-f4822ed025c1', '{"versioning": "off"}', '00059fdb-69aa-aac1-777b-f4822ed025c1', NULL, NULL),
	(5574324348174708092, 'settings', '189e85368e087df221122d6d7682275a', '2020-03-02 11:02:24.000001+00', NULL, '00059fdd-1f39-7001-777b-f482e07f0ea1', '{"cors": [{"id": "app", "expose": ["ETag"], "headers": ["x-amz-*"], "max_age": 600, "methods": ["GET", "PUT"], "origins": ["https://*.example.com"]}], "tags": {"empty": "", "cost centre": "Zürich"}, "expiry": [{"id": "filtered", "keep": 3, "tags": {"kind": "log"}, "prefix": "logs/", "spelling": {"and": true, "prefix": true, "tag_order": ["kind"]}, "larger_than": 1, "current_days": 36500, "smaller_than": 900, "noncurrent_days": 36600}, {"id": "dated", "prefix": "dated/", "spelling": {}, "bare_prefix": true, "current_date": "2200-01-01T00:00:00Z"}, {"id": "leftovers", "prefix": "tmp/", "spelling": {"prefix": true}, "upload_days": 7, "lone_markers": true}, {"id": "switched off", "disabled": true, "spelling": {"prefix": true}, "current_days": 1}, {"id": "spelled out", "tags": {"a": "2", "z": "1"}, "disabled": true, "spelling": {"and": true, "tag_order": ["z", "a"], "lone_markers_false": true}, "current_days": 1}], "location": "eu-north-1", "ownership": "ObjectWriter", "versioning": "enabled", "public_access_block": {}}', '00059fdd-1f94-fd81-777b-f48253871b6f', '2020-03-02 11:02:25.000001+00', NULL),
	(4284536713179734801, 'limited', '0867e3ebd756dd9e42adadbdb4b749ba', '2020-03-02 11:02:34.000001+00', NULL, '00059fdd-1fd2-0681-777b-f48297c41f78', '{"quota": {"bytes": 10, "objects": 2, "by_admin": true}, "versioning": "off"}', '00059fdd-1fe1-48c3-777b-f48204c7b4ce', NULL, NULL),
	(67481208617033470, 'suspended', '189e85368e087df221122d6d7682275a', '2020-03-02 09:00:30.000001+00', NULL, '00059fdb-6b46-a781-777b-f48228d2c1c2', '{"versioning": "suspended"}', '00059fdb-6bee-8041-777b-f48239e8f0ca', '2020-03-02 09:00:32.000001+00', NULL),
	(3346271196741244704, 'history', '189e85368e087df221122d6d7682275a', '2020-03-02 09:00:45.000001+00', '[{"to": "signed-in", "permission": "WRITE"}]', '00059fdb-6c4a-0dc1-777b-f48286dcbeaf', '{"versioning": "enabled"}', '00059fdb-6c3a-cb81-777b-f4827a4914f7', '2020-03-02 09:00:46.000001+00', NULL),
	(1151738004809790834, 'stand-in', '189e85368e087df221122d6d7682275a', '2020-03-02 09:01:56.000001+00', NULL, '00059fdb-7066-e901-777b-f48256ae5bb3', '{"versioning": "enabled"}', '00059fdb-7076-2b41-777b-f482b54d580a', '2020-03-02 09:01:57.000001+00', NULL),
	(5339425708403913602, 'assembled', '189e85368e087df221122d6d7682275a', '2020-03-02 11:02:02.000001+00', NULL, '00059fdd-1de9-be81-777b-f482ff6251db', '{"versioning": "enabled"}', '00059fdd-1df9-00c1-777b-f48292bf6402', '2020-03-02 11:02:03.000001+00', NULL),
	(5630328649073083498, 'guarded', '189e85368e087df221122d6d7682275a', '2020-03-02 11:02:36.000001+00', NULL, '00059fdd-1ff0-8b01-777b-f4823256319a', '{"mfa_delete": true, "versioning": "enabled"}', '00059fdd-200f-0f84-777b-f48289065dae', '2020-03-02 11:02:37.000001+00', NULL),
	(3926715388772550245, 'raided', '189e85368e087df221122d6d7682275a', '2020-03-02 11:04:35.000001+00', NULL, '00059fdd-2708-56c1-777b-f482a58d0d38', '{"versioning": "enabled"}', '00059fdd-2717-9901-777b-f48227e8ab24', '2020-03-02 11:04:36.000001+00', NULL),
	(5529126799413815103, 'granted', '189e85368e087df221122d6d7682275a', '2020-03-02 11:02:43.000001+00', '[{"to": "group:e0e0601514226d4b0ca6dda4c9223735", "permission": "READ", "opens_files": true}, {"to": "group:e0e0601514226d4b0ca6dda4c9223735", "permission": "WRITE"}, {"to": "domain:example.com", "permission": "READ"}, {"to": "signed-in", "permission": "READ_ACP"}, {"to": "user:535eaa08cd10ea7612253dd50b7f8cd9", "permission": "WRITE_ACP"}]', '00059fdd-2079-df44-777b-f4827fda52a3', '{"versioning": "enabled"}', '00059fdd-206a-9d01-777b-f4825b5e37e9', '2020-03-02 11:02:44.000001+00', NULL),
	(6804279988946814357, 'markers', '189e85368e087df221122d6d7682275a', '2020-03-02 11:02:50.000001+00', NULL, '00059fdd-20c6-2a81-777b-f482f379213b', '{"reaping": {"keep": 1, "in_band": false, "min_age": 3153600000000000000, "background": true}, "versioning": "enabled"}', '00059fdd-20d5-6cc2-777b-f482a35f75d8', '2020-03-02 11:02:51.000001+00', NULL),
	(1199618783729205553, 'jobs', '189e85368e087df221122d6d7682275a', '2020-03-02 11:02:59.000001+00', NULL, '00059fdd-214f-7ec1-777b-f48242b2cbc4', '{"versioning": "enabled"}', '00059fdd-215e-c101-777b-f48204158bbf', '2020-03-02 11:03:00.000001+00', NULL),
	(5991795046066926973, 'archive', '189e85368e087df221122d6d7682275a', '2020-03-02 11:03:01.000001+00', NULL, '00059fdd-216e-0341-777b-f4828e9208e2', '{"versioning": "enabled"}', '00059fdd-217d-4581-777b-f482a0dfd4c0', '2020-03-02 11:03:02.000001+00', NULL),
	(5720715702946456501, 'emptied', '189e85368e087df221122d6d7682275a', '2020-03-02 11:04:31.000001+00', NULL, '00059fdd-26cb-4dc1-777b-f482e31dc5c1', '{"versioning": "enabled"}', '00059fdd-26da-9001-777b-f4826610d8b3', '2020-03-02 11:04:32.000001+00', NULL),
	(9139897981475608205, 'synchronous', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:07.000001+00', NULL, '00059fde-d9ab-6dc1-777b-f482009a9919', '{"versioning": "enabled"}', '00059fde-d9ba-b001-777b-f482f95ad2c9', '2020-03-02 13:06:08.000001+00', '{"sync": true, "term": 6299579522, "family": "VMEDOWHVKBHACRHFFRA4ZCKUT2", "horizon": "2020-02-01T13:06:09.000036Z", "settled": "2020-03-02T13:06:09.000028Z", "reconciled": "2020-03-02T13:06:09.000028Z"}'),
	(6792912948443681541, 'export-target', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:09.000001+00', NULL, '00059fde-d9c9-f241-777b-f482633cf1ff', '{"versioning": "off"}', '00059fde-d9c9-f241-777b-f482633cf1ff', NULL, NULL),
	(701057647712879342, 'secondary', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:00.000047+00', NULL, '00059fde-d940-9e2b-d5e3-a1d463085b4a', '{"versioning": "enabled"}', '00059fde-d940-9e2b-d5e3-a1d463085b4a', '2020-03-02 13:06:00.000048+00', '{"key": "CKWSS4T24BFSXSOUWJ6R", "term": 7883432404, "family": "FL773QYCKSSW6BMCQIOP5NHM3H", "primary": "mirror.invalid", "secondary": true, "reconciled": "2020-03-02T13:06:00.000051Z"}'),
	(4374932516728633581, 'promoted', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:00.00001+00', NULL, '00059fde-d940-9e06-d5e3-a1d47c69eabb', '{"versioning": "enabled"}', '00059fde-d940-9e06-d5e3-a1d47c69eabb', '2020-03-02 13:06:00.000011+00', '{"key": "CKWSS4T24BFSXSOUWJ6R", "term": 10594546818, "family": "MCCXL5NVOHTUYAL24J42ZE6Y27", "former": 7883432404, "reconciled": "2020-03-02T13:06:00.000014Z"}'),
	(7359670239222930188, 'exported', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:03.000001+00', NULL, '00059fde-d96e-64c1-777b-f48212b7e145', '{"versioning": "enabled"}', '00059fde-d97d-a701-777b-f482add8e829', '2020-03-02 13:06:04.000001+00', '{"term": 6299579522, "family": "KR6CZNTE7HVFWI4V3ENAPX3WTN", "horizon": "2020-02-01T13:06:09.000053Z", "settled": "2020-03-02T13:06:09.000052Z", "reconciled": "2020-03-02T13:06:09.000052Z"}'),
	(7324569185831262346, 'interrupted', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:14.000001+00', NULL, '00059fde-da16-3d81-777b-f48222fb0177', '{"versioning": "off"}', '00059fde-da16-3d81-777b-f48222fb0177', NULL, NULL),
	(4722436307829816246, 'mirrored', '189e85368e087df221122d6d7682275a', '2020-03-02 13:06:01.000001+00', NULL, '00059fde-d94f-e041-777b-f482ef714527', '{"versioning": "enabled"}', '00059fde-d95f-2281-777b-f4826a407f43', '2020-03-02 13:06:02.000001+00', '{"term": 6299579522, "family": "WXV237KGGCMOQYEERDW423F244", "horizon": "2020-02-01T13:06:09.000021Z", "settled": "2020-03-02T13:06:09.000007Z", "reconciled": "2020-03-02T13:06:09.000007Z"}');
INSERT INTO public.bursts VALUES
	('4L2THIIUMHA2KDLR43KICUWLBV', 3926715388772550245, '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '2020-03-02 13:04:49.000001+00', '2020-03-02 13:05:00.000001+00', '2020-03-02 13:05:00.000001+00', false, false, 'photos/', 0, 0, 12, 0, 0, 0, '2020-03-02 13:06:30.000002+00', 1);
INSERT INTO public.damage VALUES
	('01a2a7c4-efa9-7792-b60a-bcc0393d8edf', 4097, 0, 'block 0 of blob 01a2a7c4-efa9-7792-b60a-bcc0393d8edf does not match its checksum', 'check', '2020-03-02 13:06:00.000068+00', 1, '2020-03-02 13:06:10.000105+00', 'waiting for the primary, mirror.invalid, to send a copy');
INSERT INTO public.damage_totals VALUES
	(true, 1, 0);
INSERT INTO public.deleted VALUES
	(67481208617033470, 22, '00059fdb-6ba2-3501-777b-f482fd72e6a0', '00059fdb-6c1c-4701-777b-f4826216fd55', 'null-marker', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3346271196741244704, 13, '00059fdb-7048-6481-777b-f4821c184233', '00059fdb-7057-a6c1-777b-f482b5063cf4', 'deleted', '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}'),
	(1151738004809790834, 16, '00059fdb-7085-6d81-777b-f482f1ae63d5', '00059fdb-7094-afc1-777b-f482ee8aabed', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(6804279988946814357, 19, '00059fdd-20e4-af01-777b-f482f28a53f8', '00059fdd-20f3-f141-777b-f4820d272cfd', 'stacked', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, 8, '00059fdd-25b8-a547-777b-f482e7b7200a', '00059fdd-25c7-e788-777b-f4822ad82210', 'moved/1', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, 8, '00059fdd-25b8-a549-777b-f4824f4581d6', '00059fdd-25c7-e78a-777b-f4824082b399', 'moved/2', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, 11, '00059fdd-268e-44c1-777b-f482fc6d64d9', '00059fdd-26bc-0b87-777b-f482e87abf39', 'cancelled/1', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, 11, '00059fdd-269d-8701-777b-f48209426990', '00059fdd-26bc-0b88-777b-f48228b96a23', 'cancelled/2', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2726-db41-777b-f4826270327d', '00059fde-d505-3e41-777b-f482b4c90f53', 'photos/1', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2736-1d81-777b-f48210bc5bc5', '00059fde-d514-8081-777b-f4824990e233', 'photos/2', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2745-5fc1-777b-f482b9282ac8', '00059fde-d523-c2c1-777b-f482b8702404', 'photos/3', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2754-a201-777b-f48202657f44', '00059fde-d533-0501-777b-f4828873fc13', 'photos/4', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2763-e441-777b-f4828609e2aa', '00059fde-d542-4741-777b-f48282df1149', 'photos/5', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2773-2681-777b-f482ddcbdca6', '00059fde-d551-8981-777b-f48250c79d09', 'photos/6', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2782-68c1-777b-f482d3255c59', '00059fde-d560-cbc1-777b-f48273a72e59', 'photos/7', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-2791-ab01-777b-f482997b0af1', '00059fde-d570-0e01-777b-f48253443b09', 'photos/8', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 8, '00059fdd-27a0-ed41-777b-f482c3299ded', '00059fde-d57f-5041-777b-f4826a55087d', 'photos/9', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 9, '00059fdd-27b0-2f81-777b-f482f2dd9055', '00059fde-d58e-9281-777b-f4829e50f97e', 'photos/10', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 9, '00059fdd-27bf-71c1-777b-f482b4f0770c', '00059fde-d59d-d4c1-777b-f482548921ec', 'photos/11', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3926715388772550245, 9, '00059fdd-27ce-b401-777b-f4822b97ad92', '00059fde-d5ad-1701-777b-f4820490f39a', 'photos/12', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(7359670239222930188, 22, '00059fde-d99c-2b81-777b-f4827b60a7f1', '00059fde-d9f7-b901-777b-f482f555e8b7', 'withdrawn', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}');
INSERT INTO public.extent_lists VALUES
	('01a2a7c4-ecf3-73a0-bbbe-036f273540e7', 5243380, NULL, false),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', 5243460, NULL, false),
	('01a2a7c4-ed0d-7300-b697-9f8b5f880a4c', 14, NULL, true),
	('01a2a7c4-ed2a-7739-9d06-e673d71ff755', 4137, '2026-12-24 11:17:10.57398+00', false),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', 5242980, '2026-12-24 11:17:10.624844+00', false),
	('01a2a7c4-eda1-7a71-a871-6d6cee83b848', 5242880, NULL, false);
INSERT INTO public.extents VALUES
	('01a2a7c4-ecf3-73a0-bbbe-036f273540e7', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 1048676, 0, 1048676),
	('01a2a7c4-ecf3-73a0-bbbe-036f273540e7', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 2097352, 0, 1048676),
	('01a2a7c4-ecf3-73a0-bbbe-036f273540e7', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 3146028, 0, 1048676),
	('01a2a7c4-ecf3-73a0-bbbe-036f273540e7', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 4194704, 0, 1048676),
	('01a2a7c4-ecf3-73a0-bbbe-036f273540e7', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 5243380, 0, 1048676),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-ecc5-7e58-85c9-eecb07bb3f3e', 40, 0, 40),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-ecc5-7e58-85c9-eecb07bb3f3e', 5243460, 0, 40),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 1048716, 0, 1048676),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 2097392, 0, 1048676),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 3146068, 0, 1048676),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 4194744, 0, 1048676),
	('01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 5243420, 0, 1048676),
	('01a2a7c4-ed0d-7300-b697-9f8b5f880a4c', '01a2a7c4-ed0a-7528-8a2a-8140a539d95e', 4, 0, 4),
	('01a2a7c4-ed0d-7300-b697-9f8b5f880a4c', '01a2a7c4-ed0c-729c-a48a-0afc3d443601', 8, 0, 4),
	('01a2a7c4-ed0d-7300-b697-9f8b5f880a4c', '01a2a7c4-ed11-7e1d-9b17-ab47ed52dd57', 14, 0, 6),
	('01a2a7c4-ed2a-7739-9d06-e673d71ff755', '01a2a7c4-ecc5-7e58-85c9-eecb07bb3f3e', 40, 0, 40),
	('01a2a7c4-ed2a-7739-9d06-e673d71ff755', '01a2a7c4-ed26-7736-969f-8c9bd27fa55c', 4137, 0, 4097),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 1048675, 1, 1048675),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 2097351, 0, 1048676),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 3146027, 0, 1048676),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 4194703, 0, 1048676),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 5242880, 0, 1048177),
	('01a2a7c4-ed41-7234-a90e-4ac0645a3677', '01a2a7c4-ed45-7a77-9424-c35c9b741ae2', 5242980, 0, 100),
	('01a2a7c4-eda1-7a71-a871-6d6cee83b848', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 1048675, 1, 1048675),
	('01a2a7c4-eda1-7a71-a871-6d6cee83b848', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 2097351, 0, 1048676),
	('01a2a7c4-eda1-7a71-a871-6d6cee83b848', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 3146027, 0, 1048676),
	('01a2a7c4-eda1-7a71-a871-6d6cee83b848', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 4194703, 0, 1048676),
	('01a2a7c4-eda1-7a71-a871-6d6cee83b848', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', 5242880, 0, 1048177);
INSERT INTO public.former_names VALUES
	('ckadr6qemyobyr4t5x47', 'CKADR6QEMYOBYR4T5X47', 'revoked access key CKADR6QEMYOBYR4T5X47 of dev'),
	('ca22f11f8b28483cfb52ea4b66f5b0a5', 'ca22f11f8b28483cfb52ea4b66f5b0a5', 'dev (removed)'),
	('dev', 'ca22f11f8b28483cfb52ea4b66f5b0a5', 'dev (removed)'),
	('dev@example.com', 'ca22f11f8b28483cfb52ea4b66f5b0a5', 'dev (removed)');
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-24 11:17:09.214394'),
	(2, 1, true, '2026-12-24 11:17:09.2204'),
	(3, 2, true, '2026-12-24 11:17:09.233927'),
	(4, 3, true, '2026-12-24 11:17:09.25029'),
	(5, 4, true, '2026-12-24 11:17:09.264203'),
	(6, 5, true, '2026-12-24 11:17:09.275399'),
	(7, 6, true, '2026-12-24 11:17:09.287937'),
	(8, 7, true, '2026-12-24 11:17:09.303215'),
	(9, 8, true, '2026-12-24 11:17:09.303803');
INSERT INTO public.groups VALUES
	('e0e0601514226d4b0ca6dda4c9223735', 'Editors', 'editors');
INSERT INTO public.held_removals VALUES
	(4374932516728633581, '2020-03-02 13:06:00.000032+00', '00059fde-d940-9e07-d5e3-a1d42e77d015', 'file');
INSERT INTO public.hidden VALUES
	(67481208617033470, '00059fdb-6c1c-4701-777b-f4826216fd55', 'null-marker', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3346271196741244704, '00059fdb-6c77-d481-777b-f482dfbc6355', 'undeleted', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '00059fdb-701a-9dc1-777b-f482cfa19008', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(3346271196741244704, '00059fdb-7057-a6c1-777b-f482b5063cf4', 'deleted', '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', NULL, NULL),
	(1151738004809790834, '00059fdb-7094-afc1-777b-f482ee8aabed', 'file', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(6804279988946814357, '00059fdd-20f3-f141-777b-f4820d272cfd', 'stacked', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(1199618783729205553, '00059fdd-21d8-d307-777b-f4827806b846', 'deleted/1', '{"job": "delete-gjajzlnec7dixo6o", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '00059fdd-257b-9c47-777b-f482a00b667c', '{"job": "undelete-zpj344t2pucgudkf", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, '00059fdd-21d8-d308-777b-f482e7fbfd24', 'deleted/2', '{"job": "delete-gjajzlnec7dixo6o", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '00059fdd-257b-9c48-777b-f482f3a57867', '{"job": "undelete-zpj344t2pucgudkf", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, '00059fdd-21d8-d30b-777b-f4824bda0995', 'deleted/3', '{"job": "delete-gjajzlnec7dixo6o", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '00059fdd-257b-9c4b-777b-f482cd2f4fa2', '{"job": "undelete-zpj344t2pucgudkf", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, '00059fdd-25b8-a548-777b-f482e0e2733c', 'source/1', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '00059fdd-25c7-e787-777b-f4826e1837f5', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, '00059fdd-25b8-a54a-777b-f48222a4ca4a', 'source/2', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '00059fdd-25c7-e789-777b-f482c61db7c0', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}'),
	(1199618783729205553, '00059fdd-25c7-e788-777b-f4822ad82210', 'moved/1', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(1199618783729205553, '00059fdd-25c7-e78a-777b-f4824082b399', 'moved/2', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(1199618783729205553, '00059fdd-26bc-0b87-777b-f482e87abf39', 'cancelled/1', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(1199618783729205553, '00059fdd-26bc-0b88-777b-f48228b96a23', 'cancelled/2', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d505-3e41-777b-f482b4c90f53', 'photos/1', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d514-8081-777b-f4824990e233', 'photos/2', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d523-c2c1-777b-f482b8702404', 'photos/3', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d533-0501-777b-f4828873fc13', 'photos/4', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d542-4741-777b-f48282df1149', 'photos/5', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d551-8981-777b-f48250c79d09', 'photos/6', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d560-cbc1-777b-f48273a72e59', 'photos/7', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d570-0e01-777b-f48253443b09', 'photos/8', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d57f-5041-777b-f4826a55087d', 'photos/9', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d58e-9281-777b-f4829e50f97e', 'photos/10', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d59d-d4c1-777b-f482548921ec', 'photos/11', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(3926715388772550245, '00059fde-d5ad-1701-777b-f4820490f39a', 'photos/12', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL),
	(7359670239222930188, '00059fde-d9f7-b901-777b-f482f555e8b7', 'withdrawn', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL);
INSERT INTO public.identities VALUES
	('https://id.invalid', '1024', '0867e3ebd756dd9e42adadbdb4b749ba');
INSERT INTO public.job_batches VALUES
	('delete-gjajzlnec7dixo6o', 0, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff96ff8c0002010964656c657465642f310112010664656c65746504000101010205011000059fdd219bca01777bf482fc3f052a0001011000059fdd21d8d307777bf4827806b84601010000010100010964656c657465642f320112010664656c65746504000101010205011000059fdd21ab0c41777bf482d922a5910001011000059fdd21d8d308777bf482e7fbfd2401010000010100'),
	('delete-gjajzlnec7dixo6o', 1, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004dff8c0001010964656c657465642f330112010664656c65746504000101010205011000059fdd21ba4e81777bf482dda7096e0001011000059fdd21d8d30b777bf4824bda099501010000010100'),
	('undelete-zpj344t2pucgudkf', 0, '{undelete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ffbeff8c0002010964656c657465642f3101120108756e64656c657465040001010101031000059fdd219bca01777bf482fc3f052a02011000059fdd21d8d307777bf4827806b84601010001011000059fdd219bca01777bf482fc3f052a0000010100010964656c657465642f3201120108756e64656c657465040001010101031000059fdd21ab0c41777bf482d922a59102011000059fdd21d8d308777bf482e7fbfd2401010001011000059fdd21ab0c41777bf482d922a5910000010100'),
	('undelete-zpj344t2pucgudkf', 1, '{undelete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c65746564010200000061ff8c0001010964656c657465642f3301120108756e64656c657465040001010101031000059fdd21ba4e81777bf482dda7096e02011000059fdd21d8d30b777bf4824bda099501010001011000059fdd21ba4e81777bf482dda7096e0000010100'),
	('copy-5rrxzkkpsme4xjie', 0, '{copy,replaces}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000006fff8c00010108736f757263652f3101100104636f707903010100010101040107617263686976650108636f706965642f31011000059fdd258ade81777bf48280e5240e02011000059fdd218c87c1777bf482404a3a610001011000059fdd25a96306777bf482f219a00e0000010100'),
	('move-cmif4taf6qapns42', 0, '{move}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000fe0104ff8c00020108736f757263652f31011001046d6f766504000102010401046a6f627301076d6f7665642f31011000059fdd258ade81777bf48280e5240e020001011000059fdd25b8a547777bf482e7b7200a0000010205011000059fdd258ade81777bf48280e5240e0001011000059fdd25b8a548777bf482e0e2733c010100000101000108736f757263652f32011001046d6f766504000102010401046a6f627301076d6f7665642f32011000059fdd259a20c1777bf48243040ac7020001011000059fdd25b8a549777bf4824f4581d60000010205011000059fdd259a20c1777bf48243040ac70001011000059fdd25b8a54a777bf48222a4ca4a01010000010100'),
	('undo-lk2jwf6kfbmpmk7v', 0, '{move}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000fe012cff8c00020108736f757263652f31011001046d6f7665040001020101031000059fdd258ade81777bf48280e5240e02011000059fdd25b8a548777bf482e0e2733c01010001011000059fdd258ade81777bf48280e5240e0000010201046a6f627301076d6f7665642f3103011000059fdd25b8a547777bf482e7b7200a0001011000059fdd25c7e788777bf4822ad82210010100000101000108736f757263652f32011001046d6f7665040001020101031000059fdd259a20c1777bf48243040ac702011000059fdd25b8a54a777bf48222a4ca4a01010001011000059fdd259a20c1777bf48243040ac70000010201046a6f627301076d6f7665642f3203011000059fdd25b8a549777bf4824f4581d60001011000059fdd25c7e78a777bf4824082b39901010000010100'),
	('rollback-7ekiun74qhqozicb', 1, '{public,delete,restore}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000007dff8c00020108726f6c6c65642f3301100107726573746f72650201020001010103031000059fdd25f5ae41777bf48244a88efc02011000059fdd2641f981777bf482a65f933200010000000108726f6c6c65642f34010e010664656c65746504000101010205011000059fdd26513bc1777bf4821edb7c2f0001000000'),
	('rollback-7ekiun74qhqozicb', 2, '{lost}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004eff8c00010108726f6c6c65642f35010c01046c6f737401337468652076657273696f6e206f6620746861742074696d6520776173207075726765642c206f72206861732065787069726564030000'),
	('rollback-7ekiun74qhqozicb', 0, '{restore}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ffb6ff8c00020108726f6c6c65642f3101100107726573746f7265040001010103031000059fdd25d729c1777bf4822726e91702011000059fdd26237501777bf4829bc843710001011000059fdd267f0289777bf4826679e5b300000101000108726f6c6c65642f3201100107726573746f7265040001010103031000059fdd25e66c01777bf482285dea9702011000059fdd2632b741777bf4829aadbd040001011000059fdd267f028a777bf4826bd928510000010100'),
	('delete-qsnvebasigzjvy3m', 1, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c65746564010200000039ff8c0001010b63616e63656c6c65642f330116010664656c65746504000101010205011000059fdd26acc941777bf482b3308ea70001000000'),
	('delete-qsnvebasigzjvy3m', 0, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff9aff8c0002010b63616e63656c6c65642f310116010664656c65746504000101010205011000059fdd268e44c1777bf482fc6d64d90001011000059fdd26bc0b87777bf482e87abf3901010000010100010b63616e63656c6c65642f320116010664656c65746504000101010205011000059fdd269d8701777bf482094269900001011000059fdd26bc0b88777bf48228b96a2301010000010100'),
	('empty-hjelhwkxmhdyateu', 0, '{purge,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000003bff8c000101087075726765642f3101100105707572676504010201100001010105031000059fdd26e9d241777bf482fe0b05710200010000010100'),
	('delete-yrv2rn7njutta7qm', 1, '{delete,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004cff8c00010108646f6f6d65642f330110010664656c65746504010201100001010102041000059fdeda440441777bf482404226f701011000059fdeda440441777bf482404226f70001000000'),
	('delete-yrv2rn7njutta7qm', 0, '{delete,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff9cff8c00020108646f6f6d65642f310110010664656c65746504010201100001010102041000059fdeda257fc1777bf482b4aa653c01011000059fdeda257fc1777bf482b4aa653c0001020100000101000108646f6f6d65642f320110010664656c65746504010201100001010102041000059fdeda34c201777bf482eb51dbed01011000059fdeda34c201777bf482eb51dbed000102010000010100');
INSERT INTO public.jobs VALUES
	('delete-gjajzlnec7dixo6o', 1199618783729205553, '2020-03-02 11:03:08.000001+00', '2020-03-02 11:03:08.000014+00', 'done', '{"id": "delete-gjajzlnec7dixo6o", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 2, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:03:08.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:03:08.000004Z", "started": "2020-03-02T11:03:08.000004Z", "finished": "2020-03-02T11:03:08.000013Z", "reversible": true}'),
	('undelete-zpj344t2pucgudkf', 1199618783729205553, '2020-03-02 11:04:09.000001+00', '2020-03-02 11:04:09.000014+00', 'done', '{"by": "189e85368e087df221122d6d7682275a", "id": "undelete-zpj344t2pucgudkf", "back": 0, "kind": "undelete", "plan": {"undelete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 2, "since": "2020-03-02T11:03:07Z", "state": "done", "until": "2020-03-02T11:04:08Z", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "by_name": "ada", "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:04:09.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:04:09.000004Z", "started": "2020-03-02T11:04:09.000004Z", "finished": "2020-03-02T11:04:09.000013Z", "reversible": true}'),
	('copy-5rrxzkkpsme4xjie', 1199618783729205553, '2020-03-02 11:04:12.000001+00', '2020-03-02 11:04:12.000009+00', 'done', '{"id": "copy-5rrxzkkpsme4xjie", "back": 0, "from": "source/", "into": "copied/", "keys": ["source/1"], "kind": "copy", "plan": {"copy": {"bytes": 8, "files": 1}, "replaces": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:12.000001Z", "resumed": "2020-03-02T11:04:12.000003Z", "started": "2020-03-02T11:04:12.000003Z", "finished": "2020-03-02T11:04:12.000008Z", "to_bucket": "archive", "reversible": true}'),
	('move-cmif4taf6qapns42', 1199618783729205553, '2020-03-02 11:04:13.000001+00', '2020-03-02 11:04:14.000012+00', 'done', '{"id": "move-cmif4taf6qapns42", "back": 0, "from": "source/", "into": "moved/", "kind": "move", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:13.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:13.000004Z", "started": "2020-03-02T11:04:13.000004Z", "finished": "2020-03-02T11:04:13.000012Z", "to_bucket": "jobs", "undone_by": "undo-lk2jwf6kfbmpmk7v", "reversible": true}'),
	('undo-lk2jwf6kfbmpmk7v', 1199618783729205553, '2020-03-02 11:04:14.000001+00', '2020-03-02 11:04:14.000014+00', 'done', '{"id": "undo-lk2jwf6kfbmpmk7v", "back": 0, "kind": "undo", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "undoes": "move-cmif4taf6qapns42", "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:14.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:14.000004Z", "started": "2020-03-02T11:04:14.000004Z", "finished": "2020-03-02T11:04:14.000013Z", "to_bucket": "jobs", "reversible": true}'),
	('delete-yrv2rn7njutta7qm', 7324569185831262346, '2020-03-02 13:06:18.000001+00', '2020-03-02 13:06:18.00001+00', 'running', '{"id": "delete-yrv2rn7njutta7qm", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 24, "files": 3}, "destroys": {"bytes": 24, "files": 3}}, "work": {"bytes": 24, "files": 3}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "running", "bucket": "interrupted", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T13:06:18.000001Z", "folders": [""], "resumed": "2020-03-02T13:06:18.000004Z", "started": "2020-03-02T13:06:18.000004Z"}'),
	('rollback-7ekiun74qhqozicb', 1199618783729205553, '2020-03-02 11:04:26.000002+00', '2020-03-02 11:04:26.000013+00', 'paused', '{"id": "rollback-7ekiun74qhqozicb", "to": "2020-03-02T11:04:19Z", "back": 0, "kind": "rollback", "plan": {"lost": {"bytes": 6, "files": 1}, "delete": {"bytes": 7, "files": 1}, "public": {"bytes": 8, "files": 1}, "restore": {"bytes": 24, "files": 3}}, "work": {"bytes": 31, "files": 4}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "paused", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:26.000002Z", "folders": ["rolled/"], "resumed": "2020-03-02T11:04:26.000006Z", "started": "2020-03-02T11:04:26.000006Z", "reversible": true}'),
	('delete-qsnvebasigzjvy3m', 1199618783729205553, '2020-03-02 11:04:30.000001+00', '2020-03-02 11:04:30.000012+00', 'cancelled', '{"id": "delete-qsnvebasigzjvy3m", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 33, "files": 3}}, "work": {"bytes": 33, "files": 3}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "cancelled", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 22, "files": 2}, "created": "2020-03-02T11:04:30.000001Z", "folders": ["cancelled/"], "resumed": "2020-03-02T11:04:30.000004Z", "started": "2020-03-02T11:04:30.000004Z", "finished": "2020-03-02T11:04:30.000011Z", "reversible": true}'),
	('empty-hjelhwkxmhdyateu', 5720715702946456501, '2020-03-02 11:04:34.000001+00', '2020-03-02 11:04:34.000009+00', 'done', '{"id": "empty-hjelhwkxmhdyateu", "back": 0, "kind": "empty", "plan": {"purge": {"bytes": 8, "files": 1}, "destroys": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "189e85368e087df221122d6d7682275a"}, "front": 1, "state": "done", "bucket": "emptied", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:34.000001Z", "folders": [""], "resumed": "2020-03-02T11:04:34.000003Z", "started": "2020-03-02T11:04:34.000003Z", "finished": "2020-03-02T11:04:34.000008Z"}');
INSERT INTO public.links VALUES
	(2944633064333265734, 7359670239222930188, 'away', '{"plain": true, "bucket": "export-target", "region": "eu-north-1", "endpoint": "http://site.invalid", "access_key": "CKWSS4T24BFSXSOUWJ6R", "sealed_secret": "Psf4ha6COkhexQuVACKibRNATRDMEYrRx7p5xznET1cOMT9Ib8nbiH/8TAzRHcWu1FnOy5+T4mrJ8Xqr1NYl5yiwiAc="}', 6299579522, '2020-03-02 13:06:09.000038+00', '2020-03-02 13:06:09.000044+00', 1, false, '2020-03-02 13:06:09.000056+00', '', ''),
	(7683794138971733157, 4722436307829816246, 'away', '{"site": 3588465108, "bucket": "mirrored", "endpoint": "http://mirror.invalid", "access_key": "CKYHQFTUBE3Y7LPIKBBX", "sealed_secret": "RpzRZEwt84cLe9DBBw/a7vg+aaM07roqL9ohXXWtCb726ultZXxiUPT69eAzvpfTSnTXqvI9pRaCNVXDSLNY03aBv50="}', 6299579522, '2020-03-02 13:06:09.000002+00', '2020-03-02 13:06:09.000007+00', 1, false, '2020-03-02 13:06:09.000018+00', 'the other site cannot be reached: it answered 503 Service Unavailable', ''),
	(2804934764728884721, 9139897981475608205, 'away', '{"site": 3588465108, "sync": true, "bucket": "synchronous", "endpoint": "http://mirror.invalid", "access_key": "CKYHQFTUBE3Y7LPIKBBX", "sealed_secret": "XmUgBeMzX29IcrqkXPS5ZdnqQ0e1Tzs1dAHMmR+Ea1eV2rlKRR/MXkNwqfa4+araiqBxiVJHsV+nF8RC8n7SYmEobtI="}', 6299579522, '2020-03-02 13:06:09.000023+00', '2020-03-02 13:06:09.000028+00', 0, false, '2020-03-02 13:06:09.000033+00', 'the other site cannot be reached: it answered 503 Service Unavailable', '');
INSERT INTO public.live VALUES
	(579476751602014856, 4097, '00059fdb-699b-6881-777b-f48260fbe315', 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 0, '00059fdb-69b9-ed01-777b-f4828686d52f', 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 4096, '00059fdb-69c9-2f41-777b-f482d837c150', 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 4097, '00059fdb-69e7-b3c1-777b-f4825020cb51', 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 1048676, '00059fdb-69f6-f601-777b-f4828161e60f', 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 7, '00059fdb-6a24-bcc1-777b-f482e2dbe0a3', 'folder/', 'c807abc01c3358b2409f070c37c24516', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 4, '00059fdb-6a33-ff01-777b-f482be123eec', 'a//b', '32e9eecebee81949778d8679ab5a0978', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 6, '00059fdb-6a43-4141-777b-f482d5b24ee6', 'a/../b', 'ab8571e2483e5507e054273d486f829c', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 17, '00059fdb-6a52-8381-777b-f4824ca73de5', 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 24, '00059fdb-6a61-c5c1-777b-f4822fb8acbe', '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 3, '00059fdb-6a71-0801-777b-f4828cdfa3ca', 'é', '5526861fbb1e71a1bda6ac364310a807', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 2, '00059fdb-6a80-4a41-777b-f48237f418bc', 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 1024, '00059fdb-6a8f-8c81-777b-f48213cc1efa', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '189e85368e087df221122d6d7682275a', ',,'),
	(4871691704870552996, 2, '00059fdb-6a9e-cec1-777b-f48291c666da', 'described', '99914b932bd37a50b983c5e7c90ae93b', '189e85368e087df221122d6d7682275a', ',,STANDARD_IA'),
	(4871691704870552996, 50, '00059fdb-6aae-1101-777b-f48204f5567e', 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '189e85368e087df221122d6d7682275a', 'SHA1,,'),
	(4871691704870552996, 50, '00059fdb-6abd-5341-777b-f48281079e2d', 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '189e85368e087df221122d6d7682275a', 'SHA256,,'),
	(4871691704870552996, 50, '00059fdb-6acc-9581-777b-f482dd0c4669', 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', '189e85368e087df221122d6d7682275a', 'XXHASH128,,'),
	(4871691704870552996, 50, '00059fdb-6adb-d7c1-777b-f482b988149a', 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '189e85368e087df221122d6d7682275a', 'CRC32,,'),
	(4871691704870552996, 50, '00059fdb-6aeb-1a01-777b-f482e46f8a84', 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '189e85368e087df221122d6d7682275a', 'CRC32C,,'),
	(4871691704870552996, 50, '00059fdb-6afa-5c41-777b-f4828452e442', 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', '189e85368e087df221122d6d7682275a', 'SHA512,,'),
	(4871691704870552996, 50, '00059fdb-6b09-9e81-777b-f4827267e74d', 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', '189e85368e087df221122d6d7682275a', 'MD5,,'),
	(4871691704870552996, 50, '00059fdb-6b18-e0c1-777b-f482d1069299', 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', '189e85368e087df221122d6d7682275a', 'XXHASH64,,'),
	(4871691704870552996, 50, '00059fdb-6b28-2301-777b-f48265883bef', 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', '189e85368e087df221122d6d7682275a', 'XXHASH3,,'),
	(4871691704870552996, 50, '00059fdb-6b37-6541-777b-f482bf820558', 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '189e85368e087df221122d6d7682275a', 'CRC64NVME,,'),
	(67481208617033470, 21, '00059fdb-6b74-6e41-777b-f482ecc185d1', 'null-first', 'a8244087dd36648c6600adbbab974d0e', '189e85368e087df221122d6d7682275a', ',,'),
	(67481208617033470, 13, '00059fdb-6bdf-3e01-777b-f482aeff78b2', 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '189e85368e087df221122d6d7682275a', ',,'),
	(67481208617033470, 15, '00059fdb-6c0d-04c1-777b-f482678340c3', 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '189e85368e087df221122d6d7682275a', ',,'),
	(3346271196741244704, 12, '00059fdb-6c59-5001-777b-f4829af50002', 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '189e85368e087df221122d6d7682275a', NULL),
	(3346271196741244704, 13, '00059fdb-7029-e001-777b-f4826981c522', 'purged', '3735b5727289dc04c897713ffb0eae36', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 40, '00059fdd-1e08-4301-777b-f482bb737ccd', 'head', '2194e8d15709f578b257fdbefa7d63cb', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 1048676, '00059fdd-1e17-8541-777b-f4821bb7f7a4', 'block', '03e09bff6737fd280a84e6662e14458a', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 4097, '00059fdd-1e26-c781-777b-f482b0db8288', 'copy', '92cb3ce8c8b402539f27bdf229c14101', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 5243380, '00059fdd-1e36-09c1-777b-f4829479265e', 'large', '3be177a693efc223be9544880cf5b21c-5', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 5243460, '00059fdd-1e45-4c01-777b-f4825f7ef121', 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 14, '00059fdd-1e73-12c1-777b-f48257284099', 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '189e85368e087df221122d6d7682275a', NULL),
	(5339425708403913602, 4097, '00059fdd-1ea0-d981-777b-f482807b3bff', 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '189e85368e087df221122d6d7682275a', ',,'),
	(5339425708403913602, 5242980, '00059fdd-1efc-6701-777b-f48273f59718', 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '189e85368e087df221122d6d7682275a', 'SHA256,composite,'),
	(5574324348174708092, 11, '00059fdd-1fa4-3fc1-777b-f482c693fd92', 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '189e85368e087df221122d6d7682275a', ',,'),
	(5574324348174708092, 12, '00059fdd-1fb3-8201-777b-f482d6cbbae7', 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '189e85368e087df221122d6d7682275a', ',,'),
	(4284536713179734801, 5, '00059fdd-1fe1-48c1-777b-f4827cfc7339', 'first', '827ccb0eea8a706c4c34a16891f84e7b', '0867e3ebd756dd9e42adadbdb4b749ba', ',,'),
	(5630328649073083498, 21, '00059fdd-200f-0f81-777b-f482bf769105', 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '189e85368e087df221122d6d7682275a', ',,'),
	(5529126799413815103, 29, '00059fdd-2079-df41-777b-f48234e4b5fb', 'private', '6c7af605246928afa9a9b60bed71e849', '189e85368e087df221122d6d7682275a', ',,'),
	(5529126799413815103, 10, '00059fdd-2089-2181-777b-f482f930c8fa', 'public', '52d6ce48b58023dbc75550a39d307ee9', '189e85368e087df221122d6d7682275a', ',,'),
	(5529126799413815103, 17, '00059fdd-2098-63c1-777b-f4828be544da', 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '189e85368e087df221122d6d7682275a', ',,'),
	(5529126799413815103, 12, '00059fdd-20b6-e841-777b-f482e33594c6', 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '0867e3ebd756dd9e42adadbdb4b749ba', ',,'),
	(1199618783729205553, 9, '00059fdd-219b-ca01-777b-f482fc3f052a', 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '189e85368e087df221122d6d7682275a', NULL),
	(1199618783729205553, 9, '00059fdd-21ab-0c41-777b-f482d922a591', 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '189e85368e087df221122d6d7682275a', NULL),
	(1199618783729205553, 9, '00059fdd-21ba-4e81-777b-f482dda7096e', 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '189e85368e087df221122d6d7682275a', NULL),
	(5991795046066926973, 8, '00059fdd-25a9-6306-777b-f482f219a00e', 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '189e85368e087df221122d6d7682275a', ',,'),
	(1199618783729205553, 8, '00059fdd-258a-de81-777b-f48280e5240e', 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '189e85368e087df221122d6d7682275a', NULL),
	(1199618783729205553, 8, '00059fdd-259a-20c1-777b-f48243040ac7', 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '189e85368e087df221122d6d7682275a', NULL),
	(1199618783729205553, 7, '00059fdd-2641-f981-777b-f482a65f9332', 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', ',,'),
	(1199618783729205553, 7, '00059fdd-2651-3bc1-777b-f4821edb7c2f', 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', ',,'),
	(1199618783729205553, 7, '00059fdd-2660-7e01-777b-f4821be6de32', 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', ',,'),
	(1199618783729205553, 8, '00059fdd-267f-0289-777b-f4826679e5b3', 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '189e85368e087df221122d6d7682275a', ',,'),
	(1199618783729205553, 8, '00059fdd-267f-028a-777b-f4826bd92851', 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '189e85368e087df221122d6d7682275a', ',,'),
	(1199618783729205553, 11, '00059fdd-26ac-c941-777b-f482b3308ea7', 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '189e85368e087df221122d6d7682275a', ',,'),
	(4374932516728633581, 28, '00059fde-d940-9e07-d5e3-a1d42e77d015', 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '189e85368e087df221122d6d7682275a', NULL),
	(701057647712879342, 4097, '00059fde-d940-9e2c-d5e3-a1d4fb441afb', 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '189e85368e087df221122d6d7682275a', NULL),
	(4722436307829816246, 18, '00059fde-d9e8-76c1-777b-f4825d8b6a39', 'unsent', '16158148a42420a4512be940698a571e', '189e85368e087df221122d6d7682275a', ',,'),
	(7359670239222930188, 18, '00059fde-da06-fb41-777b-f482506e5c4c', 'unsent', '16158148a42420a4512be940698a571e', '189e85368e087df221122d6d7682275a', ',,'),
	(6792912948443681541, 22, '00059fde-d9c9-f270-777b-f482d028eccd', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '189e85368e087df221122d6d7682275a', ',,'),
	(7324569185831262346, 8, '00059fde-da44-0441-777b-f482404226f7', 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '189e85368e087df221122d6d7682275a', ',,');
INSERT INTO public.lost VALUES
	(67481208617033470, 8, '00059fdb-6bfd-c281-777b-f482ee705f4d', '00059fdb-6c0d-04c1-0000-000000000000', 'null-last'),
	(3346271196741244704, 9, '00059fdb-6c68-9241-777b-f4828629d9d5', '00059fdb-7029-e001-0000-000000000000', 'purged'),
	(1151738004809790834, 5, '00059fdb-70a3-f201-777b-f482c85b6922', '00059fdd-1dda-7c41-0000-000000000000', 'file'),
	(5339425708403913602, 21, '00059fdd-1e82-5501-777b-f48255e28c2d', '00059fdd-1e91-9741-0000-000000000000', 'log'),
	(5339425708403913602, 4137, '00059fdd-1eb0-1bc1-777b-f4827d5d6045', '00059fdd-1ebf-5e01-0000-000000000000', 'released'),
	(1199618783729205553, 6, '00059fdd-2604-f081-777b-f48289329347', '00059fdd-2660-7e01-0000-000000000000', 'rolled/5'),
	(5720715702946456501, 8, '00059fdd-26e9-d241-777b-f482fe0b0571', '00059fdd-26f9-1486-0000-000000000000', 'purged/1'),
	(4722436307829816246, 23, '00059fde-d98c-e941-777b-f48210739e91', '00059fde-d9d9-3481-0000-000000000000', 'purged');
INSERT INTO public.memberships VALUES
	('e0e0601514226d4b0ca6dda4c9223735', '0867e3ebd756dd9e42adadbdb4b749ba');
INSERT INTO public.outbox VALUES
	(7683794138971733157, 1241792131382570852, '2020-03-02 13:06:10.000004+00', '2020-03-02 13:06:10.000004+00', 0, '00059fde-d98c-e941-777b-f48210739e91', 'purged', NULL),
	(7683794138971733157, 2341859542587280532, '2020-03-02 13:06:11.000003+00', '2020-03-02 13:06:11.000003+00', 0, '00059fde-d9e8-76c1-777b-f4825d8b6a39', 'unsent', NULL),
	(2944633064333265734, 3396868508936184716, '2020-03-02 13:06:12.000003+00', '2020-03-02 13:06:12.000003+00', 0, '00059fde-d9f7-b901-777b-f482f555e8b7', 'withdrawn', NULL),
	(2944633064333265734, 7814473617462703259, '2020-03-02 13:06:13.000003+00', '2020-03-02 13:06:13.000003+00', 0, '00059fde-da06-fb41-777b-f482506e5c4c', 'unsent', NULL);
INSERT INTO public.parts VALUES
	('00059fdd-1f0b-a941-777b-f48265fd641b', 5242880, 1162151860, '2020-03-02 11:02:22.000001+00', 1, 5, '7c89ac019652af9cdd967f901e7cd1ee', '{"value": "F6jEaQ==", "algorithm": "CRC32"}', NULL, '01a2a7c4-eda1-7a71-a871-6d6cee83b848'),
	('00059fdd-1f0b-a941-777b-f48265fd641b', 4097, 2890849288, '2020-03-02 11:02:23.000001+00', 3, 1, 'e1f04bbd8e4f43696e19c00412a314d2', '{"value": "bow3yg==", "algorithm": "CRC32"}', '01a2a7c4-eda3-7aa8-8cca-d654a579a2cd', NULL);
INSERT INTO public.passes OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-03-02 11:02:00.000001+00', '2020-03-02 11:02:00.000006+00', 1, 0, 1, 'reaper', 'command', 'node-1', '', '{"in": "stand-in", "bucket": "stand-in", "cursor": {"after": "file"}}'),
	(2, '2020-03-02 13:06:00.000075+00', '2020-03-02 13:06:00.000082+00', 0, 0, 0, 'expiry', 'timer', 'node-1', '', '{"in": "settings "}'),
	(3, '2020-03-02 13:06:00.000087+00', '2020-03-02 13:06:00.00009+00', 0, 0, 0, 'reconciler', 'timer', 'node-1', '', 'null'),
	(4, '2020-03-02 13:06:00.000095+00', '2020-03-02 13:06:00.000097+00', 0, 0, 0, 'collector', 'timer', 'node-1', '', 'null'),
	(5, '2020-03-02 13:06:00.000102+00', '2020-03-02 13:06:00.000106+00', 1, 0, 0, 'repairs', 'timer', 'node-1', '', '"01a2a7c4-efa9-7792-b60a-bcc0393d8edf"'),
	(7, '2020-03-02 13:06:00.000118+00', '2020-03-02 13:06:00.000121+00', 0, 0, 0, 'sampler', 'timer', 'node-1', '', 'null'),
	(9, '2020-03-02 13:06:00.000133+00', '2020-03-02 13:06:00.000135+00', 0, 0, 0, 'webhook', 'timer', 'node-1', '', 'null'),
	(10, '2020-03-02 13:06:00.00014+00', '2020-03-02 13:06:00.000141+00', 0, 0, 0, 'activity-retention', 'timer', 'node-1', '', 'null'),
	(11, '2020-03-02 13:06:13.000026+00', '2020-03-02 13:06:13.000028+00', 0, 0, 0, 'jobs', 'timer', 'node-1', '', 'null'),
	(12, '2020-03-02 13:06:13.000039+00', '2020-03-02 13:06:13.000041+00', 0, 0, 0, 'bursts', 'backlog', 'node-1', '', 'null'),
	(13, '2020-03-02 13:06:13.000064+00', NULL, 3, 1060866, 87, 'scrub', 'timer', 'node-1', '', '{"last": "01a2a7c4-f070-7e11-b0f0-89ce60ed8bc4", "after": "01a2a7c4-ec1f-7d43-bc5c-ea9b115a5aca", "offset": 1048576, "within": "01a2a7c4-ec28-749f-958c-c35c825cfd61"}');
INSERT INTO public.plain_copies VALUES
	(2944633064333265734, '00059fde-d99c-2b81-777b-f4827b60a7f1', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7');
INSERT INTO public.responses VALUES
	(1800, '2020-03-02 09:00:00+00', 's3', 0, 0, '{0,0,1,0,1,0,0,0,0,0,0,0,0,0,0,0}'),
	(60, '2020-03-02 13:06:00+00', 's3', 1, 0, '{38,132,23,13,2,0,0,0,0,0,0,0,0,0,0,0}'),
	(1800, '2020-03-02 13:00:00+00', 's3', 1, 0, '{38,132,23,13,2,0,0,0,0,0,0,0,0,0,0,0}');
INSERT INTO public.samples VALUES
	('2020-03-02 13:06:00+00', '{"flow": {"bytes_freed": 8223, "markers_made": 31, "reaped_in_band": 0, "reaped_in_background": 1}, "lone": 3, "bytes": 17853714, "deleted": 20, "markers": 25, "objects": 59, "versions": 91, "stored_bytes": 17854061, "upload_bytes": 5246977, "physical_bytes": 2124311}');
INSERT INTO public.second_factors VALUES
	('189e85368e087df221122d6d7682275a', 'CMFECVY7MJ4EE2FEUXRT', '\x3f07d2fc40ef222e836bbe1824f9e3be31ed2ccb46a4a0c66f61d48f40317a414cbde0368c6faf5b746d430b687511e71c5b90c2331e88ae83ae8e46', '{9181714d20493b0d112732306c6ac5d6a8030049f5ae49ee735220640bf17aeb,2fc4f68b98541298814be2a504e996845639d1cab17c874c2af05aae35d952fa,69a4e2106a7a3e000eff2dc368bbbe7580b4ac0f452c6a40a157e36a43292439,843b2d7fb4e07b7d78e0df4794b61165b013395843a259383508e6c2bd6bd0ba,7abc09fd8d6e2da3dd7701f5b2a54d7933d5d02897c748418431ebec4d0dc8c5,245a80eb802f99a5043d0f980141fcc9fa06d86c599125b6ee0e153209226caa,23cc1e31dbe460f01218501ef908ec68b00e489851aed63f5b34c3299fcbb5a4,9a47e6fc703658a3b8127b651dc6becfbed3c2e6c042d010b28f9900625d6a37,3541a3b6430d206391d1f8fd8045e3279e0c9d3b9e6f7333fd81171deb58a0d0}', 0, 0, NULL, '2026-12-24 11:17:09.868151+00');
INSERT INTO public.sessions VALUES
	('66d1090685ad0bc491de7fa6b77fba7ccf748cc2818eddab51edc08bcc25ea0b', '189e85368e087df221122d6d7682275a', '192.0.2.7', 'A browser', '2026-12-24 11:17:09.870665+00', '2026-12-24 11:17:09.870665+00', '2200-01-01 00:00:00+00');
INSERT INTO public.shares VALUES
	('00059fdd-20b6-e844-777b-f48275666783', 5529126799413815103, '00059fdd-2079-df41-777b-f48234e4b5fb', '2200-01-01 00:00:00+00', false, 'private', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '\x88beae89c1f5e05196da823a0c8f513ceb4b29d65ec898fbc4ace13453934693'),
	('00059fdd-20b6-e846-777b-f48291acfac3', 4871691704870552996, '00059fdb-69c9-2f41-777b-f482d837c150', '2200-01-01 00:00:00+00', true, 'in-row', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '\xdefcbf9b15e2e19e73a6ec6cc04e727ef4acebc11fc0177186afc11c3da9de4c');
INSERT INTO public.site VALUES
	('777bf482e053b4173281406cc2dd8b31', '2026-12-24 11:17:09.287937+00', '{"name": "site.invalid", "sync_timeout": 10000000000, "tombstone_ttl": 2592000000000000, "reconcile_every": 3600000000000}', NULL, '\x6e149be9d9b7d82eba7c03b39f50ff7403316e5085d912656fc6c26047fb70dc');
INSERT INTO public.tombstones VALUES
	(4722436307829816246, 6299579522, '2020-03-02 13:06:10.000003+00', '00059fde-d98c-e941-777b-f48210739e91', 'purged');
INSERT INTO public.traffic VALUES
	(579476751602014856, 2, 4097, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(5991795046066926973, 3, 85, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(5339425708403913602, 22, 1057846, 1701, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(4871691704870552996, 27, 1066652, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(5720715702946456501, 3, 83, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(6792912948443681541, 9, 22, 1097, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(7359670239222930188, 5, 115, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(5529126799413815103, 7, 143, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(5630328649073083498, 3, 96, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(3346271196741244704, 11, 122, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(1199618783729205553, 20, 216, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(4284536713179734801, 2, 5, 0, '2020-03-02', '0867e3ebd756dd9e42adadbdb4b749ba'),
	(6804279988946814357, 9, 94, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(4722436307829816246, 5, 116, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(4374932516728633581, 7, 3513, 2730, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(3926715388772550245, 26, 174, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(701057647712879342, 8, 8013, 3054, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(5574324348174708092, 10, 2269, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(1151738004809790834, 6, 96, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(67481208617033470, 15, 463, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(9139897981475608205, 2, 75, 0, '2020-03-02', '189e85368e087df221122d6d7682275a'),
	(7324569185831262346, 4, 24, 0, '2020-03-02', '189e85368e087df221122d6d7682275a');
INSERT INTO public.uploads VALUES
	('00059fdd-1f0b-a941-777b-f48265fd641b', 5339425708403913602, 'unfinished', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '{"acl": [{"to": "everyone", "permission": "READ"}, {"to": "user:189e85368e087df221122d6d7682275a", "permission": "FULL_CONTROL"}], "tags": {"take": "3"}, "metadata": {"type": "video/mp4"}, "algorithm": "CRC32", "full_object": true}'),
	('00059fdd-1f2a-2dc2-777b-f482c845afe9', 5339425708403913602, 'from-the-console', '189e85368e087df221122d6d7682275a', '{"name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '{"metadata": {}, "file_size": 1073741824}');
INSERT INTO public.users VALUES
	('189e85368e087df221122d6d7682275a', 'ada', 'ad@example.com', 'ada', 'ad@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$I6bJnjGbtoWxUGvwd0cg9A$f5dFhoIfUkzu18Qz35VZUZTK16ApRFhwKgIEyLzOMhg', false, '2026-12-24 11:17:09.663329+00'),
	('0867e3ebd756dd9e42adadbdb4b749ba', 'ben', 'be@example.com', 'ben', 'be@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$urhXxqT3StCNQevIB3P+ww$8iycZNCaX9d0ogl3nLqODaXMnzy2bcW6BIRKSJ94dQY', false, '2026-12-24 11:17:09.740239+00'),
	('c0dec9782e66af4826bb3b7c0dcd90e6', 'zoë', 'zo@example.com', 'zoë', 'zo@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$Fu3+JZ8gGeUriId2Q4Kq2g$Tvl9rw2xt4N7Sb93UiciFXHzjdbTWgFe8g4epx4zxOY', false, '2026-12-24 11:17:09.86174+00'),
	('535eaa08cd10ea7612253dd50b7f8cd9', 'cleo', 'cl@example.com', 'cleo', 'cl@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$fziqSRrbVrTDbJF3dEPASg$PDJ5C9cQzXTnL/eF2NcdyDaTg+T/hoXWbFSupX0r/lQ', true, '2026-12-24 11:17:09.818669+00');
INSERT INTO public.versions VALUES
	(579476751602014856, 4097, 1032174409, 1, 0, '00059fdb-699b-6881-777b-f48260fbe315', true, false, false, 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ebf3-7d42-8a44-9c622c92e483', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 0, 0, 0, 0, '00059fdb-69b9-ed01-777b-f4828686d52f', true, false, false, 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 4096, 648967008, 1, 0, '00059fdb-69c9-2f41-777b-f482d837c150', true, false, false, 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec17-7466-aa1a-e1e150a5e640', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 4097, 1699722106, 1, 0, '00059fdb-69e7-b3c1-777b-f4825020cb51', true, false, false, 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec1f-7d43-bc5c-ea9b115a5aca', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 1048676, 264535327, 1, 0, '00059fdb-69f6-f601-777b-f4828161e60f', true, false, false, 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec28-749f-958c-c35c825cfd61', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 7, 301846594, 1, 0, '00059fdb-6a24-bcc1-777b-f482e2dbe0a3', true, false, false, 'folder/', 'c807abc01c3358b2409f070c37c24516', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec37-7650-9a97-b06d632f2e38', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 4, 1548419521, 1, 0, '00059fdb-6a33-ff01-777b-f482be123eec', true, false, false, 'a//b', '32e9eecebee81949778d8679ab5a0978', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec38-7cef-98ef-4177c2856bf6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 6, 2967254724, 1, 0, '00059fdb-6a43-4141-777b-f482d5b24ee6', true, false, false, 'a/../b', 'ab8571e2483e5507e054273d486f829c', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec3a-7331-a2f7-c587aded0357', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 17, 3098725359, 1, 0, '00059fdb-6a52-8381-777b-f4824ca73de5', true, false, false, 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec3b-76b2-8181-13c05afb284b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 24, 1302748550, 1, 0, '00059fdb-6a61-c5c1-777b-f4822fb8acbe', true, false, false, '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec3c-7a87-a302-2c46d77dd08e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 3, 3658336305, 1, 0, '00059fdb-6a71-0801-777b-f4828cdfa3ca', true, false, false, 'é', '5526861fbb1e71a1bda6ac364310a807', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec3e-72e5-9043-03ce12879694', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 2, 464227804, 1, 0, '00059fdb-6a80-4a41-777b-f48237f418bc', true, false, false, 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec3f-7967-8db7-9f2a814addc0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 1024, 88260433, 1, 0, '00059fdb-6a8f-8c81-777b-f48213cc1efa', true, false, false, 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec40-7f0d-9303-7e2432b94eb1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 2, 695980202, 1, 0, '00059fdb-6a9e-cec1-777b-f48291c666da', true, false, false, 'described', '99914b932bd37a50b983c5e7c90ae93b', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec42-76ec-8f7a-77a1a3048b3c', NULL, '{"type": "application/json", "user": {"author": "Ada"}, "cache": "max-age=60", "class": "STANDARD_IA", "expires": "Wed, 01 Jan 2031 00:00:00 GMT", "encoding": "br", "language": "fr", "disposition": "attachment; filename=\"a.json\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 632063331, 1, 0, '00059fdb-6aae-1101-777b-f48204f5567e', true, false, false, 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec44-70ab-ba19-48a2b3577ae9', NULL, NULL, NULL, NULL, '{"value": "ClYsTqcSyuwmdMPT5oRcQs2aan4=", "algorithm": "SHA1"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 646929881, 1, 0, '00059fdb-6abd-5341-777b-f48281079e2d', true, false, false, 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec45-7630-8f59-93045bf922fe', NULL, NULL, NULL, NULL, '{"value": "bfjk9GshYjd/soVlgPTigdbj+jsOLb4Q1iUoi4juC9M=", "algorithm": "SHA256"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 2206578597, 1, 0, '00059fdb-6acc-9581-777b-f482dd0c4669', true, false, false, 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec46-7e7e-b68f-387afac2d6ea', NULL, NULL, NULL, NULL, '{"value": "9t9nRe0syEFfpk+m+jkvAg==", "algorithm": "XXHASH128"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 185964688, 1, 0, '00059fdb-6adb-d7c1-777b-f482b988149a', true, false, false, 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec48-74b4-b86d-e616fa2c96df', NULL, NULL, NULL, NULL, '{"value": "MitFsA==", "algorithm": "CRC32"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 946322006, 1, 0, '00059fdb-6aeb-1a01-777b-f482e46f8a84', true, false, false, 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec4a-71f8-a335-8f8f51300707', NULL, NULL, NULL, NULL, '{"value": "OGe6Vg==", "algorithm": "CRC32C"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 2115392715, 1, 0, '00059fdb-6afa-5c41-777b-f4828452e442', true, false, false, 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec4b-7737-87f5-7b70d93855e1', NULL, NULL, NULL, NULL, '{"value": "3bnkhsN6r68IstW14V0VQFObWw6e+vANpb4K+HG1yewxKQpxQa2ohKATv8uYNoPFb3hur7+50CldXkEthNhYEw==", "algorithm": "SHA512"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 515287482, 1, 0, '00059fdb-6b09-9e81-777b-f4827267e74d', true, false, false, 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec4c-7e21-82ae-b959105e59a4', NULL, NULL, NULL, NULL, '{"value": "cIz1KsyOj3DtNWIUpZjDCQ==", "algorithm": "MD5"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 3084379448, 1, 0, '00059fdb-6b18-e0c1-777b-f482d1069299', true, false, false, 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec4e-782a-8aa0-532751f81e5c', NULL, NULL, NULL, NULL, '{"value": "buUFthtt5DU=", "algorithm": "XXHASH64"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 3464245398, 1, 0, '00059fdb-6b28-2301-777b-f48265883bef', true, false, false, 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec4f-7c6b-b967-5d14b662b48c', NULL, NULL, NULL, NULL, '{"value": "8bQ6+zAA5w4=", "algorithm": "XXHASH3"}', NULL, NULL, NULL, NULL),
	(4871691704870552996, 50, 2943165250, 1, 0, '00059fdb-6b37-6541-777b-f482bf820558', true, false, false, 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec51-7655-8399-53c2e865f917', NULL, NULL, NULL, NULL, '{"value": "8gSZgdv6Pbo=", "algorithm": "CRC64NVME"}', NULL, NULL, NULL, NULL),
	(67481208617033470, 22, 3409516363, 1, 0, '00059fdb-6b55-e9c1-777b-f482af816eb6', true, false, false, 'null-first', 'a2147721c699ae7d2009d6ff7ea2b059', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec59-7e9b-bf85-ee4090961f5b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:33.000001+00'),
	(67481208617033470, 21, 1292423199, 1, 0, '00059fdb-6b74-6e41-777b-f482ecc185d1', false, false, false, 'null-first', 'a8244087dd36648c6600adbbab974d0e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec5e-71f4-8e92-886574ad4753', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(67481208617033470, 23, 31008076, 1, 0, '00059fdb-6b83-b081-777b-f482a05ba1ff', false, false, false, 'null-between', 'a0b214717832d51c583619bb24a6d6d8', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec63-7b57-950a-e6e2376a0d92', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:38.000001+00'),
	(67481208617033470, 15, 1450204199, 1, 0, '00059fdb-6bc0-b981-777b-f482a7240c2e', true, false, false, 'null-between', '35aa3663e781470e8d6d87465909afc4', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec69-7a56-9fcd-c34a76ab2d58', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:40.000001+00'),
	(67481208617033470, 13, 2702769315, 1, 0, '00059fdb-6bdf-3e01-777b-f482aeff78b2', false, false, false, 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec6c-79f5-b3c4-a1cba8c47999', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(67481208617033470, 20, 2902329779, 1, 0, '00059fdb-6b92-f2c1-777b-f482b516b763', false, false, false, 'null-last', 'cd65ffe770a840f632cdbe17d81c14e8', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec65-76b2-9f6c-ee57627bd308', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:42.000001+00'),
	(67481208617033470, 15, 2083358197, 1, 0, '00059fdb-6c0d-04c1-777b-f482678340c3', true, false, false, 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec70-7e50-bb21-9c991d37aa26', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(67481208617033470, 22, 3466049057, 1, 0, '00059fdb-6ba2-3501-777b-f482fd72e6a0', false, false, false, 'null-marker', '92784d0d2d9143d4217d4acef90a274f', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec66-7e0f-b21a-291ebbf8d582', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:44.000001+00'),
	(67481208617033470, 0, 0, 0, 0, '00059fdb-6c1c-4701-777b-f4826216fd55', true, true, false, 'null-marker', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3346271196741244704, 12, 1716063083, 1, 0, '00059fdb-6c59-5001-777b-f4829af50002', false, false, false, 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec82-78cc-ab88-1a4516ba08bb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:50.000001+00'),
	(3346271196741244704, 13, 477811189, 1, 0, '00059fdb-7029-e001-777b-f4826981c522', false, false, false, 'purged', '3735b5727289dc04c897713ffb0eae36', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec92-70b3-87b6-40d04082bd26', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3346271196741244704, 13, 1667339552, 1, 0, '00059fdb-7048-6481-777b-f4821c184233', false, false, false, 'deleted', 'e84ecdc7be1fdf9ddccc92131b72b724', 'ca22f11f8b28483cfb52ea4b66f5b0a5', '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', '01a2a7c4-ec99-75a1-a352-ea63cf366e42', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:55.000001+00'),
	(3346271196741244704, 0, 0, 0, 0, '00059fdb-7057-a6c1-777b-f482b5063cf4', false, true, false, 'deleted', '', 'ca22f11f8b28483cfb52ea4b66f5b0a5', '{"key": "CKADR6QEMYOBYR4T5X47", "name": "dev", "user": "ca22f11f8b28483cfb52ea4b66f5b0a5"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1151738004809790834, 16, 579608138, 1, 0, '00059fdb-7085-6d81-777b-f482f1ae63d5', false, false, false, 'file', 'cb549e1b43e771023cd4f46af704f319', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eca2-79f5-bf96-5b103c3b4411', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:59.000001+00'),
	(1151738004809790834, 0, 0, 0, 0, '00059fdb-7094-afc1-777b-f48285fb7198', false, true, true, 'file', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5339425708403913602, 40, 1263243170, 1, 0, '00059fdd-1e08-4301-777b-f482bb737ccd', false, false, false, 'head', '2194e8d15709f578b257fdbefa7d63cb', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ecc5-7e58-85c9-eecb07bb3f3e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5339425708403913602, 1048676, 1598357687, 1, 0, '00059fdd-1e17-8541-777b-f4821bb7f7a4', false, false, false, 'block', '03e09bff6737fd280a84e6662e14458a', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eccd-73c6-a5a5-0483791a5452', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5339425708403913602, 4097, 1699722106, 1, 0, '00059fdd-1e26-c781-777b-f482b0db8288', false, false, false, 'copy', '92cb3ce8c8b402539f27bdf229c14101', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ec1f-7d43-bc5c-ea9b115a5aca', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5339425708403913602, 5243380, 2207335106, 5, 5, '00059fdd-1e36-09c1-777b-f4829479265e', false, false, false, 'large', '3be177a693efc223be9544880cf5b21c-5', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, '01a2a7c4-ecf3-73a0-bbbe-036f273540e7', NULL, NULL, NULL, NULL, '{"sources": [{"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e178541777bf4821bb7f7a4"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e178541777bf4821bb7f7a4"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e178541777bf4821bb7f7a4"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e178541777bf4821bb7f7a4"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e178541777bf4821bb7f7a4"}]}', NULL, NULL, NULL),
	(5339425708403913602, 5243460, 244031412, 7, 7, '00059fdd-1e45-4c01-777b-f4825f7ef121', false, false, false, 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, '01a2a7c4-ed05-7a6b-9522-56e0e1b4cd38', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e084301777bf482bb737ccd"}, {"key": "large", "size": 5243380, "bucket": "assembled", "version": "00059fdd1e3609c1777bf4829479265e"}, {"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e084301777bf482bb737ccd"}]}', NULL, NULL, NULL),
	(5339425708403913602, 4, 2721553421, 1, 0, '00059fdd-1e54-8e41-777b-f482490c45b0', false, false, false, 'log', '5bbf5a52328e7439ae6e719dfe712200', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ed0a-7528-8a2a-8140a539d95e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:10.000001+00'),
	(5339425708403913602, 8, 4239168420, 2, 2, '00059fdd-1e63-d081-777b-f482233904f2', false, false, false, 'log', '3bb00262f2eb00a09398e3611f7697e2-2', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, '01a2a7c4-ed0d-7300-b697-9f8b5f880a4c', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 4, "bucket": "assembled", "version": "00059fdd1e548e41777bf482490c45b0"}, {"size": 4}]}', NULL, NULL, '2020-03-02 11:02:11.000001+00'),
	(5339425708403913602, 14, 933721100, 3, 3, '00059fdd-1e73-12c1-777b-f48257284099', false, false, false, 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, '01a2a7c4-ed0d-7300-b697-9f8b5f880a4c', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 8, "bucket": "assembled", "version": "00059fdd1e63d081777bf482233904f2"}, {"size": 6}]}', NULL, NULL, '2020-03-02 11:02:12.000001+00'),
	(5339425708403913602, 4097, 4079937000, 1, 0, '00059fdd-1ea0-d981-777b-f482807b3bff', false, false, false, 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ed26-7736-969f-8c9bd27fa55c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5339425708403913602, 5242980, 3131028692, 6, 0, '00059fdd-1efc-6701-777b-f48273f59718', false, false, false, 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, '01a2a7c4-ed41-7234-a90e-4ac0645a3677', NULL, NULL, NULL, '{"value": "zwv3Zwef4nDuOu8FXllJ/22BqRQSwOl05wVBY8HOlrI=-2", "algorithm": "SHA256"}', '{"parts": [{"size": 5242880, "number": 1, "checksum": {"value": "IeM1bjhmDrSo+x5Sfn9coIiMzkZMT+TFDzygONP6Wyg=", "algorithm": "SHA256"}}, {"size": 100, "number": 2, "checksum": {"value": "JpE+K36qHEmoEsa8X3woLmmRddg6WHh8Xpn3XlyD6lk=", "algorithm": "SHA256"}}], "upload": "00059fdd1ecea041777bf48262ad007c"}', NULL, NULL, NULL),
	(5574324348174708092, 11, 3112472189, 1, 0, '00059fdd-1fa4-3fc1-777b-f482c693fd92', false, false, false, 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee31-7136-b369-010ac128c64f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5574324348174708092, 12, 1867252789, 1, 0, '00059fdd-1fb3-8201-777b-f482d6cbbae7', false, false, false, 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee33-705c-9fe8-6c74cafce8f1', NULL, NULL, NULL, '{"empty": "", "cost centre": "Zürich"}', NULL, NULL, NULL, '00059fdd-1fc2-c441-777b-f482704997d0', NULL),
	(4284536713179734801, 5, 416359221, 1, 0, '00059fdd-1fe1-48c1-777b-f4827cfc7339', true, false, false, 'first', '827ccb0eea8a706c4c34a16891f84e7b', '0867e3ebd756dd9e42adadbdb4b749ba', '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', '01a2a7c4-ee39-7948-b47f-f3be525e0f1f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5630328649073083498, 21, 337546460, 1, 0, '00059fdd-200f-0f81-777b-f482bf769105', false, false, false, 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee3e-7186-919a-b07fe51a90d2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5529126799413815103, 29, 2078599235, 1, 0, '00059fdd-2079-df41-777b-f48234e4b5fb', false, false, false, 'private', '6c7af605246928afa9a9b60bed71e849', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee4c-7ab3-898e-be0a69654208', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5529126799413815103, 10, 3787728445, 1, 0, '00059fdd-2089-2181-777b-f482f930c8fa', false, false, false, 'public', '52d6ce48b58023dbc75550a39d307ee9', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee4f-7812-98f0-c45567dcefa8', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:189e85368e087df221122d6d7682275a", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(5529126799413815103, 17, 3841330430, 1, 0, '00059fdd-2098-63c1-777b-f4828be544da', false, false, false, 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee51-7017-8f96-783d0bb67aa3', NULL, NULL, '[{"to": "user:c0dec9782e66af4826bb3b7c0dcd90e6", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, '00059fdd-20a7-a601-777b-f482854d6deb', NULL, NULL),
	(5529126799413815103, 12, 1970317607, 1, 0, '00059fdd-20b6-e841-777b-f482e33594c6', false, false, false, 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '0867e3ebd756dd9e42adadbdb4b749ba', '{"key": "CKONNFMLCUO6J4FZEFKG", "name": "ben", "user": "0867e3ebd756dd9e42adadbdb4b749ba"}', '01a2a7c4-ee54-7c12-a671-1bd10710fdd5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6804279988946814357, 19, 2584144994, 1, 0, '00059fdd-20e4-af01-777b-f482f28a53f8', false, false, false, 'stacked', 'e16d41b0c939cf4c5102604d8db781be', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee5b-7b58-805e-ebd7fb5b175a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:53.000001+00'),
	(6804279988946814357, 0, 0, 0, 0, '00059fdd-20f3-f141-777b-f4820d272cfd', false, true, false, 'stacked', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6804279988946814357, 0, 0, 0, 0, '00059fdd-2103-3381-777b-f4826997435d', false, true, false, 'never-written', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6804279988946814357, 0, 0, 0, 0, '00059fdd-2112-75c1-777b-f482ff76f584', false, true, false, 'stacked', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6804279988946814357, 0, 0, 0, 0, '00059fdd-2121-b801-777b-f4829ad7ffe5', false, true, false, 'never-written', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6804279988946814357, 0, 0, 0, 0, '00059fdd-2130-fa41-777b-f48242001598', false, true, false, 'stacked', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6804279988946814357, 0, 0, 0, 0, '00059fdd-2140-3c81-777b-f482feeec097', false, true, false, 'never-written', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 9, 540369960, 1, 0, '00059fdd-219b-ca01-777b-f482fc3f052a', false, false, false, 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee6b-72e3-ad4a-516c5700d18d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:08.000007+00'),
	(1199618783729205553, 9, 862296028, 1, 0, '00059fdd-21ab-0c41-777b-f482d922a591', false, false, false, 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee6c-7688-961e-56b9c80ed2b8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:08.000008+00'),
	(1199618783729205553, 9, 3238925535, 1, 0, '00059fdd-21ba-4e81-777b-f482dda7096e', false, false, false, 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee6d-78af-9d50-f41f0f0cf33d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:08.000011+00'),
	(5991795046066926973, 10, 4268702413, 1, 0, '00059fdd-218c-87c1-777b-f482404a3a61', false, false, false, 'copied/1', 'a421c0da06f424443921bdaf790f99d1', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee69-7d42-af9a-bc4dd8bc114f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:12.000006+00'),
	(5991795046066926973, 8, 1285273364, 1, 0, '00059fdd-25a9-6306-777b-f482f219a00e', false, false, false, 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '189e85368e087df221122d6d7682275a', '{"job": "copy-5rrxzkkpsme4xjie", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee88-7081-bdbc-a586bd070f6a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 8, 1285273364, 1, 0, '00059fdd-258a-de81-777b-f48280e5240e', false, false, false, 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee88-7081-bdbc-a586bd070f6a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.000008+00'),
	(1199618783729205553, 8, 1607156960, 1, 0, '00059fdd-259a-20c1-777b-f48243040ac7', false, false, false, 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee8a-7110-83e7-ed47269a299a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.00001+00'),
	(1199618783729205553, 8, 1285273364, 1, 0, '00059fdd-25b8-a547-777b-f482e7b7200a', false, false, false, 'moved/1', '19b62163d66ba41f3b33e22bd3d1068e', '189e85368e087df221122d6d7682275a', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee88-7081-bdbc-a586bd070f6a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.000008+00'),
	(1199618783729205553, 8, 1607156960, 1, 0, '00059fdd-25b8-a549-777b-f4824f4581d6', false, false, false, 'moved/2', '2d6c888257e74941dc90bfeeb81e9f25', '189e85368e087df221122d6d7682275a', '{"job": "move-cmif4taf6qapns42", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-ee8a-7110-83e7-ed47269a299a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.00001+00'),
	(6792912948443681541, 22, 1717926712, 1, 0, '00059fde-d9c9-f270-777b-f482d028eccd', true, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-f060-7264-af9d-7ba7afd728eb', NULL, '{"type": "binary/octet-stream", "user": {"cairn-source": "9c718670ae0b22b4", "cairn-version": "00059fded99c2b81777bf4827b60a7f1"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(7324569185831262346, 8, 725526459, 1, 0, '00059fde-da44-0441-777b-f482404226f7', true, false, false, 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-f092-7acb-a25f-a124862dc5a6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 0, 0, 0, 0, '00059fdd-25c7-e788-777b-f4822ad82210', false, true, false, 'moved/1', '', '189e85368e087df221122d6d7682275a', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 0, 0, 0, 0, '00059fdd-25c7-e78a-777b-f4824082b399', false, true, false, 'moved/2', '', '189e85368e087df221122d6d7682275a', '{"job": "undo-lk2jwf6kfbmpmk7v", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 8, 4055564973, 1, 0, '00059fdd-25d7-29c1-777b-f4822726e917', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eea6-7dda-8728-47bf89e5226b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:20.000001+00'),
	(1199618783729205553, 8, 3807113561, 1, 0, '00059fdd-25e6-6c01-777b-f482285dea97', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eea8-7879-9791-68f8b677dd82', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:21.000001+00'),
	(1199618783729205553, 8, 276853338, 1, 0, '00059fdd-25f5-ae41-777b-f48244a88efc', false, false, false, 'rolled/3', '8e1dc958714af767880975f53b212d5d', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeaa-72d6-988b-a3626c85d4c4', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:189e85368e087df221122d6d7682275a", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:22.000001+00'),
	(1199618783729205553, 7, 2119990736, 1, 0, '00059fdd-2641-f981-777b-f482a65f9332', false, false, false, 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeaf-79dd-ab5c-ce1875a8d523', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 7, 2119990736, 1, 0, '00059fdd-2651-3bc1-777b-f4821edb7c2f', false, false, false, 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeb1-70e0-b53e-1e6b242280e2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 7, 2119990736, 1, 0, '00059fdd-2660-7e01-777b-f4821be6de32', false, false, false, 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeb2-77d9-afb2-83e524d9b0e7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 7, 2119990736, 1, 0, '00059fdd-2623-7501-777b-f4829bc84371', false, false, false, 'rolled/1', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeac-7d37-ab48-bdf9bc7a469d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:26.000009+00'),
	(1199618783729205553, 7, 2119990736, 1, 0, '00059fdd-2632-b741-777b-f4829aadbd04', false, false, false, 'rolled/2', '8bd5fa0f9490e5d093ac6a9550c7e751', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeae-75f8-b934-35f40f6d38dc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:26.00001+00'),
	(1199618783729205553, 8, 4055564973, 1, 0, '00059fdd-267f-0289-777b-f4826679e5b3', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '189e85368e087df221122d6d7682275a', '{"job": "rollback-7ekiun74qhqozicb", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eea6-7dda-8728-47bf89e5226b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:20.000001+00'),
	(1199618783729205553, 8, 3807113561, 1, 0, '00059fdd-267f-028a-777b-f4826bd92851', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '189e85368e087df221122d6d7682275a', '{"job": "rollback-7ekiun74qhqozicb", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eea8-7879-9791-68f8b677dd82', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:21.000001+00'),
	(1199618783729205553, 11, 1238356293, 1, 0, '00059fdd-26ac-c941-777b-f482b3308ea7', false, false, false, 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eec9-7995-a8ef-55ea6a61427e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 11, 2834604466, 1, 0, '00059fdd-268e-44c1-777b-f482fc6d64d9', false, false, false, 'cancelled/1', '52682bfa165ad7d7387110ffb2a8d1c5', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eec6-79a5-9e27-a14462fde96f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:30.000007+00'),
	(1199618783729205553, 11, 3148108358, 1, 0, '00059fdd-269d-8701-777b-f48209426990', false, false, false, 'cancelled/2', 'e1c3adfd42eb0e42eb3af7c269840fe1', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eec8-717f-875b-c4b57add092b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:30.000008+00'),
	(1199618783729205553, 0, 0, 0, 0, '00059fdd-26bc-0b87-777b-f482e87abf39', false, true, false, 'cancelled/1', '', '189e85368e087df221122d6d7682275a', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1199618783729205553, 0, 0, 0, 0, '00059fdd-26bc-0b88-777b-f48228b96a23', false, true, false, 'cancelled/2', '', '189e85368e087df221122d6d7682275a', '{"job": "delete-qsnvebasigzjvy3m", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 8, 2019533930, 1, 0, '00059fdd-2754-a201-777b-f48202657f44', false, false, false, 'photos/4', 'd5dffaa1c1420a262e2b5927858d1d2e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee4-7a76-ba3a-2732d283ab9c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:52.000001+00'),
	(3926715388772550245, 8, 1303294070, 1, 0, '00059fdd-2726-db41-777b-f4826270327d', false, false, false, 'photos/1', '82b56f19914b386f7544396c82983f7d', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee0-724c-a876-55ab98755c6c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:49.000001+00'),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d505-3e41-777b-f482b4c90f53', false, true, false, 'photos/1', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 8, 1593721730, 1, 0, '00059fdd-2736-1d81-777b-f48210bc5bc5', false, false, false, 'photos/2', '5a07d5f4226766410d96ecce43822ac7', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee1-7d42-9d16-e72bcb31424e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:50.000001+00'),
	(3926715388772550245, 8, 2895495297, 1, 0, '00059fdd-2745-5fc1-777b-f482b9282ac8', false, false, false, 'photos/3', '38b297ee5376aef8273d4de2f381d1d6', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee3-75d2-8f76-18916fd25c84', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:51.000001+00'),
	(3926715388772550245, 8, 2318673769, 1, 0, '00059fdd-2763-e441-777b-f4828609e2aa', false, false, false, 'photos/5', '27ef40b8ae8195dcb51e2c23b2f300be', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee6-71b7-8a06-c249be3914f4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:53.000001+00'),
	(3926715388772550245, 8, 2573522077, 1, 0, '00059fdd-2773-2681-777b-f482ddcbdca6', false, false, false, 'photos/6', '84fc1d17bb4829bb8517106dbbc1eb12', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee7-76d2-8383-4b84adef22b9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:54.000001+00'),
	(3926715388772550245, 8, 1796167582, 1, 0, '00059fdd-2782-68c1-777b-f482d3255c59', false, false, false, 'photos/7', 'c65301a6dc809ec76090ee2c0856990f', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eee8-7aea-8904-31c40a82a2ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:55.000001+00'),
	(3926715388772550245, 8, 891055034, 1, 0, '00059fdd-2791-ab01-777b-f482997b0af1', false, false, false, 'photos/8', '833ac5d2cfc830966cf3b820d5123038', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeea-7026-9e15-54d55421cb86', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:56.000001+00'),
	(3926715388772550245, 8, 3346524345, 1, 0, '00059fdd-27a0-ed41-777b-f482c3299ded', false, false, false, 'photos/9', 'f210aea0933a713337a4afe5ae48c528', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeeb-73ab-8131-98e82e169b40', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:57.000001+00'),
	(3926715388772550245, 9, 904529845, 1, 0, '00059fdd-27b0-2f81-777b-f482f2dd9055', false, false, false, 'photos/10', 'aa70b83c766733acedb8a8febc893288', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeec-7a67-a851-ff2ac110515d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:58.000001+00'),
	(3926715388772550245, 9, 3347154102, 1, 0, '00059fdd-27bf-71c1-777b-f482b4f0770c', false, false, false, 'photos/11', 'afe2f719efee5538df0e7104ebf94377', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeed-7d9d-88e9-a3b098cd96d0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:59.000001+00'),
	(3926715388772550245, 9, 3570497346, 1, 0, '00059fdd-27ce-b401-777b-f4822b97ad92', false, false, false, 'photos/12', '616fe723d6d3857a863b0d6ede7f8059', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-eeef-719a-a20f-cfa694ff560c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:05:00.000001+00'),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d514-8081-777b-f4824990e233', false, true, false, 'photos/2', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d523-c2c1-777b-f482b8702404', false, true, false, 'photos/3', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d533-0501-777b-f4828873fc13', false, true, false, 'photos/4', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d542-4741-777b-f48282df1149', false, true, false, 'photos/5', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d551-8981-777b-f48250c79d09', false, true, false, 'photos/6', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d560-cbc1-777b-f48273a72e59', false, true, false, 'photos/7', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d570-0e01-777b-f48253443b09', false, true, false, 'photos/8', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d57f-5041-777b-f4826a55087d', false, true, false, 'photos/9', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d58e-9281-777b-f4829e50f97e', false, true, false, 'photos/10', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d59d-d4c1-777b-f482548921ec', false, true, false, 'photos/11', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3926715388772550245, 0, 0, 0, 0, '00059fde-d5ad-1701-777b-f4820490f39a', false, true, false, 'photos/12', '', '189e85368e087df221122d6d7682275a', '{"key": "CKQYE5VU3XMGQGJHGWFM", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4374932516728633581, 28, 4150954229, 1, 0, '00059fde-d940-9e07-d5e3-a1d42e77d015', false, false, false, 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '189e85368e087df221122d6d7682275a', '{"name": "ada", "user": "4df868e6ade38dafeac92653d299ef39"}', '01a2a7c4-ef38-7453-a964-ad392f1a5c50', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:00.000019+00'),
	(701057647712879342, 4097, 2543518148, 1, 0, '00059fde-d940-9e2c-d5e3-a1d4fb441afb', false, false, false, 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '189e85368e087df221122d6d7682275a', '{"name": "ada", "user": "4df868e6ade38dafeac92653d299ef39"}', '01a2a7c4-efa9-7792-b60a-bcc0393d8edf', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:00.000057+00'),
	(4722436307829816246, 18, 3681205577, 1, 0, '00059fde-d9e8-76c1-777b-f4825d8b6a39', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-f06d-7b35-81a6-4d8a7b80b33f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(7359670239222930188, 22, 1717926712, 1, 0, '00059fde-d99c-2b81-777b-f4827b60a7f1', false, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-f023-7338-8c00-9501e123de3a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:12.000001+00'),
	(7359670239222930188, 0, 0, 0, 0, '00059fde-d9f7-b901-777b-f482f555e8b7', false, true, false, 'withdrawn', '', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(7359670239222930188, 18, 3681205577, 1, 0, '00059fde-da06-fb41-777b-f482506e5c4c', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '189e85368e087df221122d6d7682275a', '{"key": "CKWSS4T24BFSXSOUWJ6R", "name": "ada", "user": "189e85368e087df221122d6d7682275a"}', '01a2a7c4-f070-7e11-b0f0-89ce60ed8bc4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.wanted_blobs VALUES
	('01a2a7c4-efa9-7792-b60a-bcc0393d8edf', 701057647712879342, '2020-03-02 13:06:00.000104+00', 0, '');
INSERT INTO public.webhook VALUES
	(true, '\x18930f7c176d0b38e11912f27b237fcb3422ddf21a0a788423470051309b93f723530a28bc61e653cb9fc711fc334260b18b4a2da5c67209', '\x9a30ecd242604a89194d56e9f8a8ae40502a53db100ca616402ac92d8e8a5813051d21ee71107930a948c7a13d47ba5f5ca809e6e56e', '2020-03-02 13:06:00.000004+00', 'it answered 503 Service Unavailable');
INSERT INTO public.workers VALUES
	('reaper', true, false, '2020-03-02 11:02:00.000006+00', NULL),
	('expiry', false, false, '2020-03-02 13:06:00.000082+00', NULL),
	('reconciler', false, false, '2020-03-02 13:06:00.00009+00', NULL),
	('collector', false, false, '2020-03-02 13:06:00.000097+00', NULL),
	('sampler', false, false, '2020-03-02 13:06:00.000121+00', NULL),
	('webhook', false, false, '2020-03-02 13:06:00.000135+00', NULL),
	('activity-retention', false, false, '2020-03-02 13:06:00.000141+00', NULL),
	('repairs', true, false, '2020-03-02 13:06:00.000106+00', NULL),
	('jobs', false, false, '2020-03-02 13:06:13.000028+00', NULL),
	('bursts', false, false, '2020-03-02 13:06:13.000041+00', NULL),
	('scrub', false, false, NULL, NULL);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 9, true);
SELECT pg_catalog.setval('public.passes_id_seq', 13, true);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.activity_minutes
    ADD CONSTRAINT activity_minutes_pkey PRIMARY KEY (bucket, minute, actor, action, planned);
ALTER TABLE ONLY public.activity
    ADD CONSTRAINT activity_pkey PRIMARY KEY (bucket, seq);
ALTER TABLE ONLY public.activity_progress
    ADD CONSTRAINT activity_progress_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.backlog_ages
    ADD CONSTRAINT backlog_ages_pkey PRIMARY KEY (bucket, second);
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (bucket, key);
ALTER TABLE ONLY public.backup_holds
    ADD CONSTRAINT backup_holds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.blob_stores
    ADD CONSTRAINT blob_stores_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.blobs
    ADD CONSTRAINT blobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bucket_usage
    ADD CONSTRAINT bucket_usage_pkey PRIMARY KEY (bucket);
ALTER TABLE ONLY public.buckets
    ADD CONSTRAINT buckets_name_key UNIQUE (name);
ALTER TABLE ONLY public.buckets
    ADD CONSTRAINT buckets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bursts
    ADD CONSTRAINT bursts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.damage
    ADD CONSTRAINT damage_pkey PRIMARY KEY (blob);
ALTER TABLE ONLY public.damage_totals
    ADD CONSTRAINT damage_totals_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.deleted
    ADD CONSTRAINT deleted_pkey PRIMARY KEY (bucket, key) INCLUDE (since);
ALTER TABLE ONLY public.extent_lists
    ADD CONSTRAINT extent_lists_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.extents
    ADD CONSTRAINT extents_pkey PRIMARY KEY (list, stop);
ALTER TABLE ONLY public.former_names
    ADD CONSTRAINT former_names_pkey PRIMARY KEY (folded);
ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.groups
    ADD CONSTRAINT groups_name_unique UNIQUE (name_folded);
ALTER TABLE ONLY public.groups
    ADD CONSTRAINT groups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.held_removals
    ADD CONSTRAINT held_removals_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.hidden
    ADD CONSTRAINT hidden_pkey PRIMARY KEY (bucket, key, since);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_issuer_key UNIQUE (user_id, issuer);
ALTER TABLE ONLY public.job_batches
    ADD CONSTRAINT job_batches_pkey PRIMARY KEY (job, number);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_bucket_name_key UNIQUE (bucket, name);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.live
    ADD CONSTRAINT live_pkey PRIMARY KEY (bucket, key);
ALTER TABLE ONLY public.lost
    ADD CONSTRAINT lost_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (group_id, user_id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (link, key, seq);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_pkey PRIMARY KEY (upload, number);
ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (worker, id);
ALTER TABLE ONLY public.plain_copies
    ADD CONSTRAINT plain_copies_pkey PRIMARY KEY (link, key);
ALTER TABLE ONLY public.responses
    ADD CONSTRAINT responses_pkey PRIMARY KEY (step, at, door);
ALTER TABLE ONLY public.samples
    ADD CONSTRAINT samples_pkey PRIMARY KEY (at);
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.site
    ADD CONSTRAINT site_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tombstones
    ADD CONSTRAINT tombstones_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.traffic
    ADD CONSTRAINT traffic_pkey PRIMARY KEY (bucket, day);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_unique UNIQUE (email_folded);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_name_unique UNIQUE (name_folded);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wanted_blobs
    ADD CONSTRAINT wanted_blobs_pkey PRIMARY KEY (blob, bucket);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.workers
    ADD CONSTRAINT workers_pkey PRIMARY KEY (name);
CREATE INDEX access_keys_by_user ON public.access_keys USING btree (user_id);
CREATE INDEX blobs_released ON public.blobs USING btree (released_at) WHERE (released_at IS NOT NULL);
CREATE INDEX buckets_by_owner ON public.buckets USING btree (owner, name);
CREATE INDEX bursts_by_time ON public.bursts USING btree (bucket, first_at);
CREATE INDEX bursts_to_announce ON public.bursts USING btree (announce_at) WHERE (announce_at IS NOT NULL);
CREATE INDEX damage_due ON public.damage USING btree (retry_at);
CREATE INDEX extent_lists_released ON public.extent_lists USING btree (released_at) WHERE (released_at IS NOT NULL);
CREATE INDEX extents_by_blob ON public.extents USING btree (blob);
CREATE INDEX jobs_by_bucket ON public.jobs USING btree (bucket, created_at, id);
CREATE INDEX jobs_by_state ON public.jobs USING btree (state, touched_at);
CREATE INDEX lost_by_time ON public.lost USING btree (bucket, until) WHERE (until IS NOT NULL);
CREATE INDEX memberships_by_user ON public.memberships USING btree (user_id);
CREATE INDEX outbox_by_due ON public.outbox USING btree (link, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX parts_by_blob ON public.parts USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX parts_by_list ON public.parts USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX passes_unfinished ON public.passes USING btree (worker, id) WHERE (finished_at IS NULL);
CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id);
CREATE INDEX shares_by_bucket ON public.shares USING btree (bucket, id);
CREATE INDEX shares_by_expiry ON public.shares USING btree (expires_at);
CREATE UNIQUE INDEX site_has_one_row ON public.site USING btree ((true));
CREATE INDEX tombstones_by_age ON public.tombstones USING btree (bucket, removed_at) WHERE (removed_at IS NOT NULL);
CREATE INDEX traffic_by_owner ON public.traffic USING btree (owner, day);
CREATE INDEX uploads_by_key ON public.uploads USING btree (bucket, key, id);
CREATE INDEX versions_by_blob ON public.versions USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX versions_by_list ON public.versions USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX versions_markers ON public.versions USING btree (bucket, key, seq) WHERE is_marker;
CREATE UNIQUE INDEX versions_newest_first ON public.versions USING btree (bucket, key, seq DESC);
CREATE UNIQUE INDEX versions_one_null ON public.versions USING btree (bucket, key) WHERE is_null;
CREATE INDEX versions_public ON public.versions USING btree (bucket, key, seq) WHERE (acl @> '[{"to": "everyone"}]'::jsonb);
CREATE INDEX wanted_blobs_due ON public.wanted_blobs USING btree (bucket, ask_at);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.bursts
    ADD CONSTRAINT bursts_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.damage
    ADD CONSTRAINT damage_blob_fkey FOREIGN KEY (blob) REFERENCES public.blobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.job_batches
    ADD CONSTRAINT job_batches_job_fkey FOREIGN KEY (job) REFERENCES public.jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_upload_fkey FOREIGN KEY (upload) REFERENCES public.uploads(id);
ALTER TABLE ONLY public.plain_copies
    ADD CONSTRAINT plain_copies_link_fkey FOREIGN KEY (link) REFERENCES public.links(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id);
ALTER TABLE ONLY public.wanted_blobs
    ADD CONSTRAINT wanted_blobs_blob_fkey FOREIGN KEY (blob) REFERENCES public.damage(blob) ON DELETE CASCADE;
ALTER TABLE ONLY public.wanted_blobs
    ADD CONSTRAINT wanted_blobs_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
