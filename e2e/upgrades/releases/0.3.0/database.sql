CREATE TABLE public.admin_login_attempts (
    account text NOT NULL,
    network cidr NOT NULL,
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL
);


CREATE TABLE public.admin_sessions (
    digest bytea NOT NULL,
    administrator text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone NOT NULL
);


CREATE TABLE public.admin_tokens (
    name text NOT NULL,
    role text NOT NULL,
    digest bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by text NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone,
    CONSTRAINT admin_tokens_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'admin'::text])))
);


CREATE TABLE public.administrators (
    name text NOT NULL,
    role text NOT NULL,
    password_hash text NOT NULL,
    version text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_login_at timestamp with time zone,
    CONSTRAINT administrators_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'admin'::text])))
);


CREATE TABLE public.legacy_partnerships (
    site text NOT NULL,
    name text NOT NULL,
    holder_kind text NOT NULL,
    holder text NOT NULL,
    role text NOT NULL,
    protocol text NOT NULL,
    partner_entity_id text NOT NULL,
    active boolean NOT NULL,
    spec json NOT NULL,
    partner json NOT NULL,
    source_id text,
    sealed_secret text
);


CREATE TABLE public.partnerships (
    site text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    protocol text NOT NULL,
    partner_entity_id text NOT NULL,
    active boolean NOT NULL,
    spec json NOT NULL,
    partner json NOT NULL,
    metadata text,
    source_id text,
    sealed_secret text,
    valid_until timestamp with time zone
);


CREATE VIEW public.all_partnerships AS
 SELECT partnerships.site,
    partnerships.name,
    partnerships.role,
    partnerships.protocol,
    partnerships.partner_entity_id,
    partnerships.active,
    partnerships.spec,
    partnerships.partner,
    partnerships.source_id,
    partnerships.sealed_secret,
    partnerships.metadata,
    partnerships.valid_until,
    NULL::text AS holder_kind,
    NULL::text AS holder
   FROM public.partnerships
UNION ALL
 SELECT legacy_partnerships.site,
    legacy_partnerships.name,
    legacy_partnerships.role,
    legacy_partnerships.protocol,
    legacy_partnerships.partner_entity_id,
    legacy_partnerships.active,
    legacy_partnerships.spec,
    legacy_partnerships.partner,
    legacy_partnerships.source_id,
    legacy_partnerships.sealed_secret,
    NULL::text AS metadata,
    NULL::timestamp with time zone AS valid_until,
    legacy_partnerships.holder_kind,
    legacy_partnerships.holder
   FROM public.legacy_partnerships;


CREATE TABLE public.change_sets (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    author text NOT NULL,
    summary text NOT NULL,
    reversible boolean NOT NULL,
    count integer NOT NULL
);


CREATE SEQUENCE public.change_sets_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.change_sets_id_seq OWNED BY public.change_sets.id;


CREATE TABLE public.changes (
    change_set bigint NOT NULL,
    "position" integer NOT NULL,
    kind text NOT NULL,
    site text NOT NULL,
    name text NOT NULL,
    before json,
    after json,
    sealed_undo text
);


CREATE TABLE public.config_revision (
    only_row boolean DEFAULT true NOT NULL,
    revision bigint NOT NULL,
    CONSTRAINT config_revision_only_row_check CHECK (only_row)
);


CREATE UNLOGGED TABLE public.config_watchers (
    replica text NOT NULL,
    revision bigint,
    seen_at timestamp with time zone NOT NULL
);


CREATE TABLE public.declared_resources (
    site text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    spec json NOT NULL,
    sealed_secret text
);


CREATE TABLE public.directory_users (
    id uuid NOT NULL,
    site text NOT NULL,
    directory text NOT NULL,
    key text NOT NULL,
    login text NOT NULL
);


CREATE TABLE public.key_choices (
    site text NOT NULL,
    partnership text NOT NULL,
    purpose text NOT NULL,
    key_id uuid,
    next_key_id uuid,
    next_at timestamp with time zone,
    CONSTRAINT key_choices_check CHECK (((partnership = lower(partnership)) AND ((next_key_id IS NULL) = (next_at IS NULL))))
);


CREATE TABLE public.metadata_sources (
    site text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    partnership text,
    feed text,
    url text NOT NULL,
    origin text NOT NULL,
    next_at timestamp with time zone NOT NULL,
    lease uuid,
    leased_until timestamp with time zone,
    checked_at timestamp with time zone,
    succeeded_at timestamp with time zone,
    failing_since timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    problem text,
    valid_until timestamp with time zone,
    copy json
);


CREATE VIEW public.partnerships_in_force AS
 SELECT one.site,
    one.name,
    one.role,
    one.protocol,
    one.partner_entity_id,
    one.active,
    one.spec,
    one.partner,
    one.source_id,
    one.sealed_secret,
    one.metadata,
    one.valid_until,
    one.holder_kind,
    one.holder
   FROM public.all_partnerships one
  WHERE (NOT (EXISTS ( SELECT
           FROM public.all_partnerships twin
          WHERE (((twin.site = one.site) AND (twin.name = one.name)) AND (ROW(twin.active, (twin.holder IS NULL)) > ROW(one.active, (one.holder IS NULL)))))));


CREATE TABLE public.persistent_ids (
    site text NOT NULL,
    partner_entity_id text NOT NULL,
    user_id uuid NOT NULL,
    value text NOT NULL
);


CREATE TABLE public.resource_sources (
    site text NOT NULL,
    kind text NOT NULL,
    key text NOT NULL,
    source text NOT NULL,
    changed_at timestamp with time zone,
    changed_by text
);


CREATE TABLE public.schema_migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);


CREATE SEQUENCE public.schema_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.schema_migrations_id_seq OWNED BY public.schema_migrations.id;


CREATE TABLE public.site_keys (
    id uuid NOT NULL,
    site text NOT NULL,
    purpose text NOT NULL,
    certificate text NOT NULL,
    sealed text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    partnership text DEFAULT ''::text NOT NULL,
    chain text[] DEFAULT '{}'::text[] NOT NULL,
    published_at timestamp with time zone DEFAULT now(),
    retired boolean DEFAULT false NOT NULL
);


CREATE TABLE public.sites (
    name text NOT NULL,
    host text NOT NULL,
    spec json NOT NULL,
    created_at timestamp with time zone NOT NULL
);


CREATE TABLE public.token_keys (
    site text NOT NULL,
    public_key json NOT NULL,
    sealed text NOT NULL
);


CREATE TABLE public.totp_factors (
    site text NOT NULL,
    user_id text NOT NULL,
    id uuid NOT NULL,
    sealed_key text NOT NULL,
    last_step bigint NOT NULL,
    recovery_digests text[] NOT NULL
);


CREATE TABLE public.totp_invitations (
    site text NOT NULL,
    user_id text NOT NULL,
    digest text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


CREATE TABLE public.trace_batches (
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL
);


CREATE TABLE public.trace_captures (
    site text NOT NULL,
    partnership text NOT NULL,
    until timestamp with time zone NOT NULL,
    author text NOT NULL
);


CREATE TABLE public.trace_legs (
    id text NOT NULL,
    trace text NOT NULL,
    at timestamp with time zone NOT NULL,
    content json NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05');


CREATE TABLE public.trace_messages (
    leg text NOT NULL,
    "position" integer NOT NULL,
    site text NOT NULL,
    partnership text NOT NULL,
    content json NOT NULL
);


CREATE TABLE public.trace_tallies (
    grain integer NOT NULL,
    at timestamp with time zone NOT NULL,
    site text NOT NULL,
    partnership text NOT NULL,
    kind text NOT NULL,
    code text NOT NULL,
    count bigint NOT NULL,
    last_at timestamp with time zone NOT NULL
);


CREATE TABLE public.traces (
    id text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone NOT NULL,
    site text NOT NULL,
    partnership text NOT NULL,
    kind text NOT NULL,
    outcome text NOT NULL,
    code text NOT NULL,
    bytes integer NOT NULL,
    partnerships text[] NOT NULL,
    users text[] NOT NULL,
    summary json NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05');


CREATE TABLE public.user_links (
    site text NOT NULL,
    user_id uuid NOT NULL,
    partnership text NOT NULL,
    directory text NOT NULL,
    attribute text NOT NULL,
    value text NOT NULL,
    linked_at timestamp with time zone NOT NULL
);


CREATE TABLE public.users (
    id uuid NOT NULL,
    site text NOT NULL,
    name text NOT NULL,
    login text NOT NULL,
    password_hash text,
    disabled boolean NOT NULL,
    attributes json NOT NULL,
    search jsonb NOT NULL,
    declared json
);


CREATE TABLE public.version_salt (
    salt uuid NOT NULL
);


ALTER TABLE ONLY public.change_sets ALTER COLUMN id SET DEFAULT nextval('public.change_sets_id_seq'::regclass);


ALTER TABLE ONLY public.schema_migrations ALTER COLUMN id SET DEFAULT nextval('public.schema_migrations_id_seq'::regclass);


INSERT INTO public.admin_tokens (name, role, digest, created_at, created_by, expires_at, last_used_at) VALUES ('ci', 'viewer', '\x4e039fa5867d82c0a1e1ddb1056bf6538e4d46ec250758a9dc7382eef138f419', '2026-12-21 09:26:17.447826+00', 'the admin token', NULL, NULL);


INSERT INTO public.administrators (name, role, password_hash, version, created_at, last_login_at) VALUES ('root', 'admin', '$argon2id$v=19$m=19456,t=2,p=1$rsuejzbS+M56yc5iP7NCZw$OPNlSAbP6anBv0ymgTAjo9OIDzyA6bDWyf+FpN3QwQM', '4f8b3f51-f43c-4412-b30f-e99b65c211b9', '2026-12-21 09:26:17.398483+00', NULL);


INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (1, '2026-12-21 09:26:17.398483+00', 'the admin token', 'Added the administrator root', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (2, '2026-12-21 09:26:17.447826+00', 'the admin token', 'Made the token ci', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (3, '2026-12-21 09:26:17.756763+00', 'the admin token', 'Applied from files', true, 13);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (4, '2026-12-21 09:26:20.336347+00', 'the admin token', 'Applied from files', true, 15);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (5, '2026-12-21 09:26:20.518605+00', 'the admin token', 'Refreshed the metadata of MetadataFeed shop/campus', false, 2);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (6, '2026-12-21 09:26:20.566655+00', 'the admin token', 'Generated the signing key 76dfdb65', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (7, '2026-12-21 09:26:20.621729+00', 'the admin token', 'Switched wiki to the signing key 76dfdb65', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (8, '2026-12-21 09:26:20.670889+00', 'the admin token', 'Generated the signing key 7389e3d3', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (9, '2026-12-21 09:26:20.706757+00', 'the admin token', 'Switched the site, from 2045-12-16T09:26:15.172Z, to the signing key 7389e3d3', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (10, '2026-12-21 09:26:21.46778+00', 'the admin token', 'Invited a user to set up an authenticator', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (11, '2026-12-21 09:26:21.536394+00', 'the admin token', 'Invited a user to set up an authenticator', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (12, '2026-12-21 09:26:21.544015+00', 'the admin token', 'Changed in the console or by the API', true, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (13, '2026-12-21 09:26:21.584151+00', 'the admin token', 'Changed in the console or by the API', true, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (14, '2026-12-21 09:26:21.642771+00', 'the admin token', 'Changed in the console or by the API', true, 1);


INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (1, 0, 'Administrator', '', 'root', NULL, '{"resource":{"kind":"Administrator","name":"root","role":"admin","password":{"keep":true}}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (2, 0, 'Token', '', 'ci', NULL, '{"resource":{"kind":"Token","name":"ci","role":"viewer"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 0, 'Site', 'employer', 'employer', NULL, '{"resource":{"kind":"Site","name":"employer","url":"http://employer.localhost","entityId":"https://employer.example/entente","displayName":"Müller & Söhne","color":"#5a45c9","directories":["built-in","people"],"logo":"(154 bytes, SHA-256 f44807ac9304)","session":{"idleSeconds":1800}},"version":"5ueeV5YyHIi69vbwy0gh1r","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 1, 'Site', 'shop', 'shop', NULL, '{"resource":{"kind":"Site","name":"shop","url":"http://shop.localhost","entityId":"https://shop.example/entente","zones":[{"name":"SM"},{"name":"APP","persistent":false,"trusts":["SM"]}]},"version":"cV5IFKivqc9_H7Ez17vNfG","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 2, 'Directory', 'employer', 'people', NULL, '{"resource":{"kind":"Directory","site":"employer","name":"people","type":"postgres","url":"postgres://recorded_reader@127.0.0.1:26377/postgres","allowPlaintext":true,"queries":{"byName":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE name = $1","byId":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE id = $1"},"password":{"keep":true}},"version":"MTsqjqluCs39uQ52icEhnY","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 3, 'Directory', 'employer', 'unlisted', NULL, '{"resource":{"kind":"Directory","site":"employer","name":"unlisted","type":"active-directory","urls":["ldaps://dc1.employer.example"],"users":{"base":"dc=employer,dc=example"},"bindDn":"entente@employer.example","password":{"keep":true}},"version":"fsbtsVm841sOvBvx-vFRYc","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 4, 'User', 'employer', 'ada', NULL, '{"resource":{"kind":"User","site":"employer","name":"ada","password":{"keep":true},"attributes":{"mail":"ada@employer.example","cn":"Ada \"Q\" \\ Quiñones 🙂","no":"00123","groups":["staff","r&d"]}},"version":"9zhXGj6-t0BbLsNPrShxud","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 5, 'User', 'employer', 'imported', NULL, '{"resource":{"kind":"User","site":"employer","name":"imported","password":{"keep":true}},"version":"lHFYQJc3OZFU95wQpVYgRD","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 6, 'User', 'employer', 'changer', NULL, '{"resource":{"kind":"User","site":"employer","name":"changer","password":{"keep":true}},"version":"FbRL-M50kApz4Eb42xAJtc","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 7, 'User', 'employer', 'invited', NULL, '{"resource":{"kind":"User","site":"employer","name":"invited","password":{"keep":true}},"version":"na5vm_WXC_TpOWG1oFG5Gg","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 8, 'User', 'employer', 'leaver', NULL, '{"resource":{"kind":"User","site":"employer","name":"leaver","password":{"keep":true}},"version":"DTLo9yznm1THpDjbIwkABL","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 9, 'User', 'employer', 'disabled', NULL, '{"resource":{"kind":"User","site":"employer","name":"disabled","password":{"keep":true},"disabled":true},"version":"-5ojHnT18wTWGFz4sg3lvm","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 10, 'User', 'shop', 'lovelace', NULL, '{"resource":{"kind":"User","site":"shop","name":"lovelace","password":{"keep":true},"attributes":{"groups":"customers"}},"version":"Px972erckWXt9iKQKFtHzm","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 11, 'Realm', 'employer', 'intranet', NULL, '{"resource":{"kind":"Realm","site":"employer","name":"intranet","path":"/intranet","headers":{"X-Mail":"user.mail"},"jwt":{}},"version":"OxUmhinWpL5lGIdfE2SgzI","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 12, 'Policy', 'employer', 'staff', NULL, '{"resource":{"kind":"Policy","site":"employer","name":"staff","realm":"intranet","who":{"groups":["staff"]},"rules":[{"methods":["GET"]}]},"version":"dVQSwuPphKNi5AOKveiSqz","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 0, 'Partnership', 'employer', 'saml2', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"saml2","protocol":"saml2","role":"asserting","partner":{"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}],"metadata":{"xml":"(14301 bytes, SHA-256 79946d521d6e)"}},"encrypt":true,"sign":"both","backChannel":{"incoming":{"auth":"basic","username":"shop","password":{"keep":true}}}},"partner":{"entityId":"https://shop.example/entente","signingCertificates":[{"subject":"CN=shop","fingerprint":"6A:B2:B1:EA:7E:EF:D7:91:C8:A6:FE:3E:A9:85:75:D9:EF:D5:19:4A:26:81:DE:ED:1E:58:4C:AD:2A:DF:E8:01","expiresAt":"2036-12-21T09:26:18.000Z"}],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":0,"default":true},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":1},{"binding":"paos","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":2}],"signOnServices":[],"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[],"encryptionCertificate":{"subject":"CN=shop encryption","fingerprint":"DA:58:1E:0C:00:30:63:02:CD:22:AA:78:43:05:4E:5B:B8:3D:05:45:28:EC:3D:77:83:3C:57:65:05:FF:F0:5B","expiresAt":"2036-12-21T09:26:18.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"u5Iq2M0nql81-LYA8dWXt6","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 1, 'Partnership', 'shop', 'saml2', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"saml2","protocol":"saml2","role":"relying","partner":{"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}],"metadata":{"xml":"(14449 bytes, SHA-256 c1ca41b033e3)"}},"requireEncryption":true,"request":{"sign":true},"backChannel":{"outgoing":{"auth":"basic","username":"shop","password":{"keep":true}}},"identify":{"mode":"local","search":"buyerId=%s","allow":{"groups":["customers"]},"allowCreate":true}},"partner":{"entityId":"https://employer.example/entente","signingCertificates":[{"subject":"CN=employer","fingerprint":"14:39:A2:4A:DE:1C:73:4C:4E:E3:3D:BD:61:F6:2A:B0:0F:2C:60:51:C8:F6:C9:72:32:1D:12:ED:DC:4F:12:22","expiresAt":"2036-12-21T09:26:18.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"post","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"soap","url":"http://employer.localhost/affwebservices/public/saml2sso"}],"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml2ars","index":0}],"encryptionCertificate":{"subject":"CN=employer encryption","fingerprint":"B1:66:3B:F6:81:21:05:A1:64:E8:A7:E7:17:3F:3E:6E:D7:B2:BA:C8:32:F2:95:6C:68:C4:CD:08:4A:15:C7:71","expiresAt":"2036-12-21T09:26:18.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"7HPZTKvFTz6WtCKNMZtFcj","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 2, 'Partnership', 'employer', 'saml11', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"saml11","protocol":"saml11","role":"asserting","partner":{"metadata":{"xml":"(14301 bytes, SHA-256 79946d521d6e)"}},"nameId":{"format":"email"}},"partner":{"entityId":"https://shop.example/entente","signingCertificates":[{"subject":"CN=shop","fingerprint":"6A:B2:B1:EA:7E:EF:D7:91:C8:A6:FE:3E:A9:85:75:D9:EF:D5:19:4A:26:81:DE:ED:1E:58:4C:AD:2A:DF:E8:01","expiresAt":"2036-12-21T09:26:18.000Z"}],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/samlcc","index":3},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/samlcc","index":4}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":{"subject":"CN=shop encryption","fingerprint":"DA:58:1E:0C:00:30:63:02:CD:22:AA:78:43:05:4E:5B:B8:3D:05:45:28:EC:3D:77:83:3C:57:65:05:FF:F0:5B","expiresAt":"2036-12-21T09:26:18.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"Hd6EtwET7G4DN6tDG9Peuk","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 3, 'Partnership', 'shop', 'saml11', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"saml11","protocol":"saml11","role":"relying","partner":{"metadata":{"xml":"(14449 bytes, SHA-256 c1ca41b033e3)"}}},"partner":{"entityId":"https://employer.example/entente","signingCertificates":[{"subject":"CN=employer","fingerprint":"14:39:A2:4A:DE:1C:73:4C:4E:E3:3D:BD:61:F6:2A:B0:0F:2C:60:51:C8:F6:C9:72:32:1D:12:ED:DC:4F:12:22","expiresAt":"2036-12-21T09:26:18.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"shibboleth","url":"http://employer.localhost/affwebservices/public/intersitetransfer"}],"logoutServices":[],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml1ars","index":1}],"encryptionCertificate":{"subject":"CN=employer encryption","fingerprint":"B1:66:3B:F6:81:21:05:A1:64:E8:A7:E7:17:3F:3E:6E:D7:B2:BA:C8:32:F2:95:6C:68:C4:CD:08:4A:15:C7:71","expiresAt":"2036-12-21T09:26:18.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"46WhaeLcFAvPMnOlfbZtRM","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 4, 'Partnership', 'employer', 'wsfed', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"wsfed","protocol":"wsfed","role":"asserting","partner":{"metadata":{"xml":"(4934 bytes, SHA-256 f5e49d2de48c)"}},"nameId":{"format":"email"}},"partner":{"entityId":"https://shop.example/entente","signingCertificates":[],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer","index":0}],"signOnServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer"}],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":{"subject":"CN=shop encryption","fingerprint":"DA:58:1E:0C:00:30:63:02:CD:22:AA:78:43:05:4E:5B:B8:3D:05:45:28:EC:3D:77:83:3C:57:65:05:FF:F0:5B","expiresAt":"2036-12-21T09:26:18.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"4d5DPVB5SlMqHbkfWCk5mQ","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 5, 'Partnership', 'shop', 'wsfed', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"wsfed","protocol":"wsfed","role":"relying","partner":{"metadata":{"xml":"(4982 bytes, SHA-256 97d5b6d7da8d)"}},"identify":{"mode":"local","search":"mail=%s","allow":{"groups":["guests"]}},"provisioning":{"mode":"local","name":"\"guest.\" + asserted.nameId","attributes":{"groups":"[\"guests\"]"}}},"partner":{"entityId":"https://employer.example/entente","signingCertificates":[{"subject":"CN=employer","fingerprint":"14:39:A2:4A:DE:1C:73:4C:4E:E3:3D:BD:61:F6:2A:B0:0F:2C:60:51:C8:F6:C9:72:32:1D:12:ED:DC:4F:12:22","expiresAt":"2036-12-21T09:26:18.000Z"}],"assertionConsumers":[{"binding":"post","url":"http://employer.localhost/affwebservices/public/wsfedsso","index":0}],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/wsfedsso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"EJwGTEncSYOuNuuZaSiady","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 6, 'Partnership', 'employer', 'wiki', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"wiki","protocol":"saml2","role":"asserting","partner":{"entityId":"https://wiki.example/sp","assertionConsumers":[{"binding":"post","url":"https://wiki.example/acs"}]},"attributes":{"cn":"user.cn","no":"user.no"}},"partner":{"entityId":"https://wiki.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://wiki.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"cRZM7Moe00tJU9Rp4iuCmX","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 7, 'Partnership', 'employer', 'curves', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"curves","protocol":"saml2","role":"asserting","partner":{"entityId":"https://curves.example/sp","assertionConsumers":[{"binding":"post","url":"https://curves.example/acs"}]},"signatureKey":"ecdsa"},"partner":{"entityId":"https://curves.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://curves.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"VL-TtDn3F-bh7tSvMe8MTZ","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 8, 'Partnership', 'employer', 'dormant', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"dormant","protocol":"saml2","role":"asserting","partner":{"entityId":"https://dormant.example/sp","assertionConsumers":[{"binding":"post","url":"https://dormant.example/acs"}]},"active":false},"partner":{"entityId":"https://dormant.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://dormant.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"wk5v2AeGbviqhSRZOoHOp6","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 9, 'Partnership', 'employer', 'ended', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"ended","protocol":"saml2","role":"asserting","partner":{"entityId":"https://ended.example/sp","assertionConsumers":[{"binding":"artifact","url":"https://ended.example/acs"}]},"backChannel":{"incoming":{"auth":"basic","username":"ended","password":{"keep":true}}}},"partner":{"entityId":"https://ended.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"artifact","index":0,"url":"https://ended.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"ywcst0ySMWqI_GbWg3QwOS","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 10, 'AffiliateDomain', 'employer', 'affiliates', NULL, '{"resource":{"kind":"AffiliateDomain","site":"employer","name":"affiliates","userDirectories":["built-in"],"affiliates":{"wages":{"audience":"https://wages.example","assertionConsumerUrl":"https://wages.example/samlcc","backChannel":{"auth":"basic","password":{"keep":true}}}}},"version":"ygXySuiCZu1i6jjcLw4ZBf","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 11, 'AuthenticationScheme', 'shop', 'supplier', NULL, '{"resource":{"kind":"AuthenticationScheme","site":"shop","name":"supplier","type":"saml2","idpId":"https://supplier.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"ssoServices":[{"url":"https://supplier.example/sso"}]},"version":"CRuSZqtHPcj-RdK4vpuP3N","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 12, 'Partnership', 'shop', 'bank', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"bank","protocol":"saml2","role":"relying","backChannel":{"outgoing":{"auth":"certificate","certificate":"-----BEGIN CERTIFICATE-----\nMIIBSTCB76ADAgECAhEA+Kdmg0J3t1ZAi4rYSeamFDAKBggqhkjOPQQDAjAdMRsw\nGQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwHhcNMjYxMjIwMDkyNjE4WhcNMzYx\nMjIxMDkyNjE4WjAdMRswGQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwWTATBgcq\nhkjOPQIBBggqhkjOPQMBBwNCAAS+ejf7AnysV+vkrYNLT0WvgPl4vHJhqdEsCQQP\neFx2zByUuy18mZVwQ3QvY0rHHy7F7TTjj6qSrr1LPfim3qOSoxAwDjAMBgNVHRMB\nAf8EAjAAMAoGCCqGSM49BAMCA0kAMEYCIQCgOW+NJerdmR7foFLYzzZY8Oq5tZ4D\nCDpwfi1vvi0eTgIhALdvfgjKAxZkAVWMwWSMV1RrWe8ji72F/Nz4wWc5VZyo\n-----END CERTIFICATE-----\n","privateKey":{"keep":true}}},"partner":{"entityId":"https://bank.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}]}},"partner":{"entityId":"https://bank.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"8B:4A:4B:AC:36:33:CD:0D:D1:E7:D1:D4:F7:C4:B0:27:FC:CC:7E:A3:C3:4A:78:A0:AE:C2:BA:A8:BD:68:88:E5","expiresAt":"2045-12-16T09:26:15.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"logoutServices":[],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}],"decrypts":{},"signedRequests":false},"version":"U1OMO6TIaCDTN-_SvAkL9S","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 13, 'Partnership', 'shop', 'parent', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"parent","protocol":"saml2","role":"relying","partner":{"metadata":{"url":"http://127.0.0.1:38435/0.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"]}}},"partner":{"entityId":"https://parent.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"8B:4A:4B:AC:36:33:CD:0D:D1:E7:D1:D4:F7:C4:B0:27:FC:CC:7E:A3:C3:4A:78:A0:AE:C2:BA:A8:BD:68:88:E5","expiresAt":"2045-12-16T09:26:15.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://parent.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"fciT0uBDFbHcqbwsKUGc4h","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 14, 'MetadataFeed', 'shop', 'campus', NULL, '{"resource":{"kind":"MetadataFeed","site":"shop","name":"campus","metadata":{"url":"http://127.0.0.1:38435/1.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"]},"template":{"protocol":"saml2","role":"relying"}},"version":"0jeoJmiV-vUUYvaDWR6hiJ","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (6, 0, 'Key', 'employer', '76dfdb65', NULL, '{"resource":{"id":"76dfdb65-b386-4e04-8b5b-c77f5a6e076b","site":"employer","partnership":"wiki","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T09:26:20","issuer":"CN=employer signing 2026-12-21T09:26:20","fingerprint":"77:92:A3:D0:6D:32:F9:05:D5:DA:8E:92:88:0B:AD:AA:7B:82:08:D8:37:F5:63:C5:11:7B:B9:91:E4:68:F2:03","validFrom":"2026-12-20T09:26:20.000Z","expiresAt":"2046-12-21T09:26:20.000Z","createdAt":"2026-12-21T09:26:20.572Z","publishedAt":"2026-12-21T09:26:20.572Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (5, 0, 'Partnership', 'shop', 'campus-college-example-idp-1t5a6w26xgzzv', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"campus-college-example-idp-1t5a6w26xgzzv","displayName":"college","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://college.example/idp","metadata":{"xml":"(1734 bytes, SHA-256 cda30d044440)"}}},"partner":{"entityId":"https://college.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"8B:4A:4B:AC:36:33:CD:0D:D1:E7:D1:D4:F7:C4:B0:27:FC:CC:7E:A3:C3:4A:78:A0:AE:C2:BA:A8:BD:68:88:E5","expiresAt":"2045-12-16T09:26:15.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://college.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"8PBXiPcP4BgmFyg6umH45Q","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (5, 1, 'Partnership', 'shop', 'campus-university-example-idp-2ldftwqy9rvl0', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"campus-university-example-idp-2ldftwqy9rvl0","displayName":"university","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://university.example/idp","metadata":{"xml":"(1743 bytes, SHA-256 3edca8c86f16)"}}},"partner":{"entityId":"https://university.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"8B:4A:4B:AC:36:33:CD:0D:D1:E7:D1:D4:F7:C4:B0:27:FC:CC:7E:A3:C3:4A:78:A0:AE:C2:BA:A8:BD:68:88:E5","expiresAt":"2045-12-16T09:26:15.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://university.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"JnYoSVDIiZ2C8V6LP_JAqy","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (7, 0, 'Key', 'employer', '76dfdb65', '{"resource":{"id":"76dfdb65-b386-4e04-8b5b-c77f5a6e076b","site":"employer","partnership":"wiki","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T09:26:20","issuer":"CN=employer signing 2026-12-21T09:26:20","fingerprint":"77:92:A3:D0:6D:32:F9:05:D5:DA:8E:92:88:0B:AD:AA:7B:82:08:D8:37:F5:63:C5:11:7B:B9:91:E4:68:F2:03","validFrom":"2026-12-20T09:26:20.000Z","expiresAt":"2046-12-21T09:26:20.000Z","createdAt":"2026-12-21T09:26:20.572Z","publishedAt":"2026-12-21T09:26:20.572Z"}}', '{"resource":{"id":"76dfdb65-b386-4e04-8b5b-c77f5a6e076b","site":"employer","partnership":"wiki","purpose":"signing-rsa","type":"rsa-2048","state":"in-use","usedBySite":false,"usedBy":["wiki"],"switches":[],"subject":"CN=employer signing 2026-12-21T09:26:20","issuer":"CN=employer signing 2026-12-21T09:26:20","fingerprint":"77:92:A3:D0:6D:32:F9:05:D5:DA:8E:92:88:0B:AD:AA:7B:82:08:D8:37:F5:63:C5:11:7B:B9:91:E4:68:F2:03","validFrom":"2026-12-20T09:26:20.000Z","expiresAt":"2046-12-21T09:26:20.000Z","createdAt":"2026-12-21T09:26:20.572Z","publishedAt":"2026-12-21T09:26:20.572Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (8, 0, 'Key', 'employer', '7389e3d3', NULL, '{"resource":{"id":"7389e3d3-e6ff-40e7-8dbb-bb4ca7ec6333","site":"employer","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T09:26:20","issuer":"CN=employer signing 2026-12-21T09:26:20","fingerprint":"80:B8:A2:2E:BA:3B:D3:50:17:5D:24:B6:13:8A:BB:C9:A8:54:0F:27:A6:53:B0:14:FE:C0:DE:F6:B9:9C:A2:50","validFrom":"2026-12-20T09:26:20.000Z","expiresAt":"2046-12-21T09:26:20.000Z","createdAt":"2026-12-21T09:26:20.672Z","publishedAt":"2026-12-21T09:26:20.672Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (9, 0, 'Key', 'employer', '7389e3d3', '{"resource":{"id":"7389e3d3-e6ff-40e7-8dbb-bb4ca7ec6333","site":"employer","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T09:26:20","issuer":"CN=employer signing 2026-12-21T09:26:20","fingerprint":"80:B8:A2:2E:BA:3B:D3:50:17:5D:24:B6:13:8A:BB:C9:A8:54:0F:27:A6:53:B0:14:FE:C0:DE:F6:B9:9C:A2:50","validFrom":"2026-12-20T09:26:20.000Z","expiresAt":"2046-12-21T09:26:20.000Z","createdAt":"2026-12-21T09:26:20.672Z","publishedAt":"2026-12-21T09:26:20.672Z"}}', '{"resource":{"id":"7389e3d3-e6ff-40e7-8dbb-bb4ca7ec6333","site":"employer","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[{"at":"2045-12-16T09:26:15.172Z"}],"subject":"CN=employer signing 2026-12-21T09:26:20","issuer":"CN=employer signing 2026-12-21T09:26:20","fingerprint":"80:B8:A2:2E:BA:3B:D3:50:17:5D:24:B6:13:8A:BB:C9:A8:54:0F:27:A6:53:B0:14:FE:C0:DE:F6:B9:9C:A2:50","validFrom":"2026-12-20T09:26:20.000Z","expiresAt":"2046-12-21T09:26:20.000Z","createdAt":"2026-12-21T09:26:20.672Z","publishedAt":"2026-12-21T09:26:20.672Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (10, 0, 'Invitation', 'employer', 'ada', NULL, '{"resource":{"expiresAt":"2026-12-24T09:26:21.462Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (11, 0, 'Invitation', 'employer', 'invited', NULL, '{"resource":{"expiresAt":"2026-12-24T09:26:21.534Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (12, 0, 'User', 'employer', 'leaver', '{"resource":{"kind":"User","site":"employer","name":"leaver","password":{"keep":true}},"source":"file"}', NULL, 'v1.14a00e7b279a.fMP1aIIfDUzeBV8T.irlhqXsIAYirIhYwmFEtDqaDXrXzwbxHzjRR9_LQVvmvwdXypJUv_n6X2t_8dCNcY08HvR_7nEAtxVmWG4pDagj373Xk0XHlPXCeyCZR0TSWsBGtzBhYgo_cSjdR1FB1mujSP_rTjxhD9pPPVPy2VQsKrvlE6Zs-UPG7vAg4s7tM-SjuA6X0Hg_2_ApmfO2F8784Q5s9IS3wxUdORGRT9QYpVE6tCKlkNdd8y7Ol0fv3kgeJK5Lia9EiKF1YHljH3DRP00Eyb51ovzWyVR6BV_aZlUr40a2Ik4T64XRkUL2VynCToudHBJPpK2humOXfA-mZ6GHvphECnjjWzZh0uYrHqFCaAsvwAFcv44xh1H4MTX-P6j5dVNLIBSCb7ntNqjv8zQNBd8jdT9XiMkNRBJ5a7hEWwK4bGU4ceTKnLbsumhBbysGY9ohVHc4dtsCDiDxjD5WACfIT6FG4dnfr7WgPTcsEzRJhIe-GKzU_NSk_UOjdUbbq_P2FSYDTO__e4Mke-D08mm5-xDo_WoKbTmEuQfaSOlIV7xm5SgckZLefmL9h0rw3MxFwccU9qPnSRDYzeoQA-fcwjZfcUK6KtzZ2fLhi1Jgv4IKTG5CDI9gk7wvnLDzJM5QqJ2eLa052g7FajRH_qdaNKOoGk20tBjK2AoKoHRndJt5InMAYqjvbfRO3tyNy4VuHJWN4C03wXrS9HWrlvkr2TmFBWomP1D54FbCKaCn9MhPpT63Tra0oVJ9H4aecOpDbRTkoIzoKXjD2VXjBFJWcXHeOjl6vvmxJt1Zj39GfoUX3STdMmLviuANv.r8pR-el0DvwD64lf5BtU4g');
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (13, 0, 'Partnership', 'employer', 'ended', '{"resource":{"kind":"Partnership","site":"employer","name":"ended","protocol":"saml2","role":"asserting","partner":{"entityId":"https://ended.example/sp","assertionConsumers":[{"binding":"artifact","url":"https://ended.example/acs"}]},"backChannel":{"incoming":{"auth":"basic","username":"ended","password":{"keep":true}}}},"partner":{"entityId":"https://ended.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"artifact","index":0,"url":"https://ended.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"source":"file"}', NULL, 'v1.14a00e7b279a.k-kB0u0X_kHqma79.tjvngg99KGfbbDMb3TjljGmiUBTGQnzIYIkMhQ4LOxsJbVNzRd8uuVES50wj2gBvp7llZAoLU7QAUHdXZdiT2FwN96QqNqRlnWWLYt8gSw99DUMJM-Yt3HyvEFSOVSahOALHLICDtRtzX00mNwoaQGaP_ao_OQ.kxVj3U5Q8cIoGDMxW4JC6Q');
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (14, 0, 'Partnership', 'employer', 'from-console', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"from-console","protocol":"saml2","role":"asserting","partner":{"entityId":"https://from-console.example/sp","assertionConsumers":[{"binding":"post","url":"https://from-console.example/acs"}]}},"partner":{"entityId":"https://from-console.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://from-console.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"7K_k8sJYTIMhKq5gOMdCG7","secretChanged":false}', NULL);


INSERT INTO public.config_revision (only_row, revision) VALUES (true, 11);


INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Directory', 'people', '{"kind":"Directory","site":"employer","name":"people","type":"postgres","url":"postgres://recorded_reader@127.0.0.1:26377/postgres","allowPlaintext":true,"queries":{"byName":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE name = $1","byId":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE id = $1"}}', 'v1.14a00e7b279a.SXMi89OZ8aGa7HRg.nCeu5W1llDJcZSA7goC65zdBbYeceqVKCpWnv0PEx1hd63G3quut3ac.2Dg3JqBi1HOTeSLr-TdIFg');
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Directory', 'unlisted', '{"kind":"Directory","site":"employer","name":"unlisted","type":"active-directory","urls":["ldaps://dc1.employer.example"],"users":{"base":"dc=employer,dc=example"},"bindDn":"entente@employer.example"}', 'v1.14a00e7b279a.VRjU9UcrkWQStpbN.P2KntiAxdThugPeYbiXez8fMNxsMOJkHKgnBDQce-XPxau_3hYDlkw.-YXNRAqXweiiTeFQApLT6A');
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Realm', 'intranet', '{"kind":"Realm","site":"employer","name":"intranet","path":"/intranet","headers":{"X-Mail":"user.mail"},"jwt":{}}', NULL);
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Policy', 'staff', '{"kind":"Policy","site":"employer","name":"staff","realm":"intranet","who":{"groups":["staff"]},"rules":[{"methods":["GET"]}]}', NULL);
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'AffiliateDomain', 'affiliates', '{"kind":"AffiliateDomain","site":"employer","name":"affiliates","userDirectories":["built-in"],"affiliates":{"wages":{"audience":"https://wages.example","assertionConsumerUrl":"https://wages.example/samlcc","backChannel":{"auth":"basic","password":"(sealed)"}}}}', 'v1.14a00e7b279a.s9SgWBHCFYXdtpAi.Bwf9AQP-bPZgo6U243dsxfeLEfyuS8KJ-OqRajDhNuabga29LPYYiANLCaOlAnWjnocCW3QhaNRnULfKuQsiUM8rbDJ9DGcEDsuUQGNXIUsRIMg.CvyobGD9fcCV_MjVUyCvdw');
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('shop', 'AuthenticationScheme', 'supplier', '{"kind":"AuthenticationScheme","site":"shop","name":"supplier","type":"saml2","idpId":"https://supplier.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"ssoServices":[{"url":"https://supplier.example/sso"}]}', NULL);
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('shop', 'MetadataFeed', 'campus', '{"kind":"MetadataFeed","site":"shop","name":"campus","metadata":{"url":"http://127.0.0.1:38435/1.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"]},"template":{"protocol":"saml2","role":"relying"}}', NULL);


INSERT INTO public.directory_users (id, site, directory, key, login) VALUES ('6d30b12f-7497-8bfa-8fb6-398075585adb', 'employer', 'people', '7', 'grace');


INSERT INTO public.key_choices (site, partnership, purpose, key_id, next_key_id, next_at) VALUES ('employer', 'wiki', 'signing-rsa', '76dfdb65-b386-4e04-8b5b-c77f5a6e076b', NULL, NULL);
INSERT INTO public.key_choices (site, partnership, purpose, key_id, next_key_id, next_at) VALUES ('employer', '', 'signing-rsa', '2d266d12-4ff7-463f-aa44-9bffb6b24b4c', '7389e3d3-e6ff-40e7-8dbb-bb4ca7ec6333', '2045-12-16 09:26:15.172+00');


INSERT INTO public.legacy_partnerships (site, name, holder_kind, holder, role, protocol, partner_entity_id, active, spec, partner, source_id, sealed_secret) VALUES ('employer', 'wages', 'AffiliateDomain', 'affiliates', 'asserting', 'saml11', 'https://wages.example', true, '{"kind":"Partnership","site":"employer","name":"wages","protocol":"saml11","role":"asserting","partner":{"assertionConsumers":[{"binding":"artifact","url":"https://wages.example/samlcc"}],"entityId":"https://wages.example"},"artifact":{"protection":"legacy"},"backChannel":{"incoming":{"auth":"basic","password":"(sealed)"}},"directories":["built-in"]}', '{"entityId":"https://wages.example","signingCertificates":[],"assertionConsumers":[{"binding":"artifact","index":0,"url":"https://wages.example/samlcc"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, 'v1.14a00e7b279a.J6hAg3cFTebbtGpz.6WQylwenMl-9iuNv02yMHfrUGjaKYzf9b90Yab2k7FX-X5Q1tSjmkZ4L.lzETsOBcsVcC1-SCKVwgTg');
INSERT INTO public.legacy_partnerships (site, name, holder_kind, holder, role, protocol, partner_entity_id, active, spec, partner, source_id, sealed_secret) VALUES ('shop', 'supplier', 'AuthenticationScheme', 'supplier', 'relying', 'saml2', 'https://supplier.example/idp', true, '{"kind":"Partnership","site":"shop","name":"supplier","protocol":"saml2","role":"relying","partner":{"entityId":"https://supplier.example/idp","signOnServices":[{"url":"https://supplier.example/sso"}],"signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"]}}', '{"entityId":"https://supplier.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://supplier.example/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL);


INSERT INTO public.metadata_sources (site, kind, name, partnership, feed, url, origin, next_at, lease, leased_until, checked_at, succeeded_at, failing_since, failures, state, problem, valid_until, copy) VALUES ('shop', 'Partnership', 'parent', 'parent', NULL, 'http://127.0.0.1:38435/0.xml', 'ade33365079c1cc87ee517dfd78dc6a8e35485219f3e823150e154da5e1256f5', '2999-01-01 00:00:00+00', NULL, NULL, '2026-12-21 09:26:20.336347+00', '2026-12-21 09:26:20.336347+00', NULL, 0, 'ok', NULL, NULL, '{"validators":{"etag":"\"420d98588b1d5f7e7c5476faf794b19a80b417b611738f1870154f8b34b0e694\""},"order":{}}');
INSERT INTO public.metadata_sources (site, kind, name, partnership, feed, url, origin, next_at, lease, leased_until, checked_at, succeeded_at, failing_since, failures, state, problem, valid_until, copy) VALUES ('shop', 'MetadataFeed', 'campus', NULL, 'campus', 'http://127.0.0.1:38435/1.xml', '6164a938eeacff6ee2d041e4fcaefc2fd59d613ca548a36f881be7e5ae67dd74', '2999-01-01 00:00:00+00', NULL, NULL, '2026-12-21 09:26:20.543249+00', '2026-12-21 09:26:20.543249+00', NULL, 0, 'ok', NULL, NULL, '{"validators":{"etag":"\"097f2047fb5834724c6253b44271877015aef2d1d2d0620e084458475e88216c\""},"order":{},"partnerships":2,"skipped":0,"inputs":"25e512233cd55e3e0c7d5e6d03ae3a7f30f9e13f412fc6aed3d3472e78228338","warnings":[]}');


INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'saml2', 'asserting', 'saml2', 'https://shop.example/entente', true, '{"kind":"Partnership","site":"employer","name":"saml2","protocol":"saml2","role":"asserting","partner":{"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}]},"encrypt":true,"sign":"both","backChannel":{"incoming":{"auth":"basic","username":"shop","password":"(sealed)"}}}', '{"entityId":"https://shop.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAw\nDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MTha\nMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIB\nAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtO\narmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6h\nK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4h\nHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMz\ncF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCz\nOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZI\nhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4Knp\nmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3W\nrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S\n0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0t\nQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6Fu\nJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":0,"default":true},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":1},{"binding":"paos","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":2}],"signOnServices":[],"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAa\nMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYx\nMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqG\nSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGM\nSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ\n/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1\nI7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5\nrZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6p\nAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAO\nMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlX\nYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3S\nrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jV\nq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/R\nLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+\nd4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvN\nhiU=\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', NULL, 'v1.14a00e7b279a.N7ESThnnvsW96j44.nVk6LK19Ma3fv3PWMnIe2E5W1ARveFsYCinMlHlTSUOytThn.8iXK23z9gOIb2Y2y6eUqLg', NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'saml2', 'relying', 'saml2', 'https://employer.example/entente', true, '{"kind":"Partnership","site":"shop","name":"saml2","protocol":"saml2","role":"relying","partner":{"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}]},"requireEncryption":true,"request":{"sign":true},"backChannel":{"outgoing":{"auth":"basic","username":"shop","password":"(sealed)"}},"identify":{"mode":"local","search":"buyerId=%s","allow":{"groups":["customers"]},"allowCreate":true}}', '{"entityId":"https://employer.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAw\nEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDky\nNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP\nADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ\nMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O\nhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz\nH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc\nGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv\nkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw\nADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJ\nGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSOR\ndP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9ht\nv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8\nvPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ul\nPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"post","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"soap","url":"http://employer.localhost/affwebservices/public/saml2sso"}],"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml2ars","index":0}],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAw\nHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MTha\nFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24w\nggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0\neLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1\nonSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6X\nm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3R\nuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2\npcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/\nAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCs\nkqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXV\nt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ3\n0oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhF\nAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2\nD3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfL\nKL2zTVrIt9xJycU=\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', '3b3b4a1e59efbf4a44c1743cff8be43b825e057d', 'v1.14a00e7b279a.qF91zWlr_5cAfgWH.9LWgDuZ6SkN_o1jIsxF9JhQvk07XOQe-YggaT6qa7Nvxiqbv.G_BG82zPflf869jq-KTxZg', NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'saml11', 'asserting', 'saml11', 'https://shop.example/entente', true, '{"kind":"Partnership","site":"employer","name":"saml11","protocol":"saml11","role":"asserting","partner":{},"nameId":{"format":"email"}}', '{"entityId":"https://shop.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAw\nDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MTha\nMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIB\nAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtO\narmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6h\nK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4h\nHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMz\ncF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCz\nOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZI\nhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4Knp\nmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3W\nrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S\n0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0t\nQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6Fu\nJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/samlcc","index":3},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/samlcc","index":4}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAa\nMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYx\nMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqG\nSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGM\nSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ\n/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1\nI7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5\nrZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6p\nAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAO\nMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlX\nYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3S\nrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jV\nq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/R\nLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+\nd4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvN\nhiU=\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'saml11', 'relying', 'saml11', 'https://employer.example/entente', true, '{"kind":"Partnership","site":"shop","name":"saml11","protocol":"saml11","role":"relying","partner":{}}', '{"entityId":"https://employer.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAw\nEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDky\nNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP\nADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ\nMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O\nhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz\nH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc\nGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv\nkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw\nADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJ\nGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSOR\ndP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9ht\nv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8\nvPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ul\nPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"shibboleth","url":"http://employer.localhost/affwebservices/public/intersitetransfer"}],"logoutServices":[],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml1ars","index":1}],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAw\nHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MTha\nFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24w\nggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0\neLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1\nonSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6X\nm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3R\nuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2\npcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/\nAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCs\nkqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXV\nt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ3\n0oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhF\nAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2\nD3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfL\nKL2zTVrIt9xJycU=\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', '3b3b4a1e59efbf4a44c1743cff8be43b825e057d', NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'wsfed', 'asserting', 'wsfed', 'https://shop.example/entente', true, '{"kind":"Partnership","site":"employer","name":"wsfed","protocol":"wsfed","role":"asserting","partner":{},"nameId":{"format":"email"}}', '{"entityId":"https://shop.example/entente","signingCertificates":[],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer","index":0}],"signOnServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer"}],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAa\nMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYx\nMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqG\nSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGM\nSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ\n/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1\nI7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5\nrZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6p\nAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAO\nMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlX\nYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3S\nrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jV\nq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/R\nLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+\nd4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvN\nhiU=\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://shop.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'wsfed', 'relying', 'wsfed', 'https://employer.example/entente', true, '{"kind":"Partnership","site":"shop","name":"wsfed","protocol":"wsfed","role":"relying","partner":{},"identify":{"mode":"local","search":"mail=%s","allow":{"groups":["guests"]}},"provisioning":{"mode":"local","name":"\"guest.\" + asserted.nameId","attributes":{"groups":"[\"guests\"]"}}}', '{"entityId":"https://employer.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAw\nEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDky\nNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP\nADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ\nMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O\nhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz\nH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc\nGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv\nkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw\nADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJ\nGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSOR\ndP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9ht\nv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8\nvPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ul\nPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==\n-----END CERTIFICATE-----\n"],"assertionConsumers":[{"binding":"post","url":"http://employer.localhost/affwebservices/public/wsfedsso","index":0}],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/wsfedsso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://employer.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'wiki', 'asserting', 'saml2', 'https://wiki.example/sp', true, '{"kind":"Partnership","site":"employer","name":"wiki","protocol":"saml2","role":"asserting","partner":{"entityId":"https://wiki.example/sp","assertionConsumers":[{"binding":"post","url":"https://wiki.example/acs"}]},"attributes":{"cn":"user.cn","no":"user.no"}}', '{"entityId":"https://wiki.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://wiki.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'curves', 'asserting', 'saml2', 'https://curves.example/sp', true, '{"kind":"Partnership","site":"employer","name":"curves","protocol":"saml2","role":"asserting","partner":{"entityId":"https://curves.example/sp","assertionConsumers":[{"binding":"post","url":"https://curves.example/acs"}]},"signatureKey":"ecdsa"}', '{"entityId":"https://curves.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://curves.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'dormant', 'asserting', 'saml2', 'https://dormant.example/sp', false, '{"kind":"Partnership","site":"employer","name":"dormant","protocol":"saml2","role":"asserting","partner":{"entityId":"https://dormant.example/sp","assertionConsumers":[{"binding":"post","url":"https://dormant.example/acs"}]},"active":false}', '{"entityId":"https://dormant.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://dormant.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'bank', 'relying', 'saml2', 'https://bank.example/idp', true, '{"kind":"Partnership","site":"shop","name":"bank","protocol":"saml2","role":"relying","backChannel":{"outgoing":{"auth":"certificate","certificate":"-----BEGIN CERTIFICATE-----\nMIIBSTCB76ADAgECAhEA+Kdmg0J3t1ZAi4rYSeamFDAKBggqhkjOPQQDAjAdMRsw\nGQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwHhcNMjYxMjIwMDkyNjE4WhcNMzYx\nMjIxMDkyNjE4WjAdMRswGQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwWTATBgcq\nhkjOPQIBBggqhkjOPQMBBwNCAAS+ejf7AnysV+vkrYNLT0WvgPl4vHJhqdEsCQQP\neFx2zByUuy18mZVwQ3QvY0rHHy7F7TTjj6qSrr1LPfim3qOSoxAwDjAMBgNVHRMB\nAf8EAjAAMAoGCCqGSM49BAMCA0kAMEYCIQCgOW+NJerdmR7foFLYzzZY8Oq5tZ4D\nCDpwfi1vvi0eTgIhALdvfgjKAxZkAVWMwWSMV1RrWe8ji72F/Nz4wWc5VZyo\n-----END CERTIFICATE-----\n","privateKey":"(sealed)"}},"partner":{"entityId":"https://bank.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}]}}', '{"entityId":"https://bank.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"logoutServices":[],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}],"decrypts":{},"signedRequests":false}', NULL, 'a2f1b0256debe240278ea2ce34fdbc4d6f857348', 'v1.14a00e7b279a.MBtVvrQi1Knx8z2C.IWOGjb8yOQGcnGqYNsk{{ec-1 as pem}}hA.npPcblmLSOYo29hUrBuHFw', NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'parent', 'relying', 'saml2', 'https://parent.example/idp', true, '{"kind":"Partnership","site":"shop","name":"parent","protocol":"saml2","role":"relying","partner":{"metadata":{"url":"http://127.0.0.1:38435/0.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"]}}}', '{"entityId":"https://parent.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://parent.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://parent.example/idp"><Extensions></Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
      <Extensions><mdui:UIInfo xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui"><mdui:DisplayName xml:lang="en">parent</mdui:DisplayName></mdui:UIInfo></Extensions>
      <KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data>
      <ds:X509Certificate>
MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=

</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://parent.example/idp/sso"></SingleSignOnService>
    </IDPSSODescriptor></EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'campus-college-example-idp-1t5a6w26xgzzv', 'relying', 'saml2', 'https://college.example/idp', true, '{"kind":"Partnership","site":"shop","name":"campus-college-example-idp-1t5a6w26xgzzv","displayName":"college","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://college.example/idp"}}', '{"entityId":"https://college.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://college.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://college.example/idp"><Extensions></Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
      <Extensions><mdui:UIInfo xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui"><mdui:DisplayName xml:lang="en">college</mdui:DisplayName></mdui:UIInfo></Extensions>
      <KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data>
      <ds:X509Certificate>
MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=

</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://college.example/idp/sso"></SingleSignOnService>
    </IDPSSODescriptor></EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'campus-university-example-idp-2ldftwqy9rvl0', 'relying', 'saml2', 'https://university.example/idp', true, '{"kind":"Partnership","site":"shop","name":"campus-university-example-idp-2ldftwqy9rvl0","displayName":"university","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://university.example/idp"}}', '{"entityId":"https://university.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY\nMRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx\nNjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN\nAQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW\n2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO\n2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0\n/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh\n8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj\nN17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ\nKoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx\ntK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8\n4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo\neT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i\nCTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz\nc0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://university.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://university.example/idp"><Extensions></Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
      <Extensions><mdui:UIInfo xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui"><mdui:DisplayName xml:lang="en">university</mdui:DisplayName></mdui:UIInfo></Extensions>
      <KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data>
      <ds:X509Certificate>
MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
/i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=

</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://university.example/idp/sso"></SingleSignOnService>
    </IDPSSODescriptor></EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'from-console', 'asserting', 'saml2', 'https://from-console.example/sp', true, '{"kind":"Partnership","site":"employer","name":"from-console","protocol":"saml2","role":"asserting","partner":{"entityId":"https://from-console.example/sp","assertionConsumers":[{"binding":"post","url":"https://from-console.example/acs"}]}}', '{"entityId":"https://from-console.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://from-console.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);


INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '4c6cf358-93c0-4c22-ab76-93d23bcb53f3', 'Known/Since+2009=');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '3faf08e7-543f-41d6-89ac-8a886608baa5', 'ebb810d0328863802da81c2c8a5c2ac487ab9e64');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '6d30b12f-7497-8bfa-8fb6-398075585adb', 'd48ca2877cb7807d5911ecf8d4e7174a6cbec248');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '83184e4f-057f-4569-b478-2d57bd273a1f', '695e3dc3104880031fa69039e1699b3fe82facbb');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://shop.example/entente', '3faf08e7-543f-41d6-89ac-8a886608baa5', 'e04bb2b8cf6bda73ae57a474b056afa51de3e18d');


INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Site', 'employer', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Site', 'shop', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Directory', 'people', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Directory', 'unlisted', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'ada', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'imported', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'changer', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'invited', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'disabled', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'User', 'lovelace', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Realm', 'intranet', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Policy', 'staff', 'file', '2026-12-21 09:26:17.756763+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'saml2', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'saml2', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'saml11', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'saml11', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'wsfed', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'wsfed', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'wiki', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'curves', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'dormant', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'AffiliateDomain', 'affiliates', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'AuthenticationScheme', 'supplier', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'bank', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'parent', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'MetadataFeed', 'campus', 'file', '2026-12-21 09:26:20.336347+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'campus-college-example-idp-1t5a6w26xgzzv', 'feed', '2026-12-21 09:26:20.518605+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'campus-university-example-idp-2ldftwqy9rvl0', 'feed', '2026-12-21 09:26:20.518605+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'from-console', 'api', '2026-12-21 09:26:21.642771+00', 'the admin token');


INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (1, 1797724800000, 'Initial1797724800000');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (2, 1797730000000, 'DeclaredResources1797730000000');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (3, 1797730000100, 'Directories1797730000100');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (4, 1797730000200, 'SecondFactors1797730000200');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (5, 1797730000400, 'TokenKeys1797730000400');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (6, 1797740000000, 'History1797740000000');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (7, 1797740000100, 'Administrators1797740000100');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (8, 1797740000200, 'Traces1797740000200');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (9, 1797740000300, 'KeyChoices1797740000300');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (10, 1797740000400, 'MetadataSources1797740000400');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (11, 1797750000100, 'LegacyPartnerships1797750000100');


INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('2d266d12-4ff7-463f-aa44-9bffb6b24b4c', 'employer', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAw
EzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDky
NjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ
MlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O
hQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz
H7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc
GdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv
kvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw
ADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJ
GEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSOR
dP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9ht
v30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8
vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ul
PX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.uIcxLa0u-VAAl5ex.{{rsa-0 as der}}.8Qf59IgNSE0jrF9uFRbliQ', '2026-12-21 09:26:18.263+00', '', '{}', '2026-12-21 09:26:17.756763+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('70c32bc1-615e-4f41-a853-79de6494b362', 'employer', 'signing-ecdsa', '-----BEGIN CERTIFICATE-----
MIIBUDCB96ADAgECAhEAwcxqkkXlrWqQdWFXX61mXTAKBggqhkjOPQQDAjAhMR8w
HQYDVQQDExZlbXBsb3llciBzaWduaW5nLWVjZHNhMB4XDTI2MTIyMDA5MjYxOFoX
DTM2MTIyMTA5MjYxOFowITEfMB0GA1UEAxMWZW1wbG95ZXIgc2lnbmluZy1lY2Rz
YTBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABIkbBxZaNLN6BtzT8HEZTHawSrbu
XYvKLhzbGRwEuXf7/cfztMAZ25a3Ac4DGzXxi5zqVtAqNvPIixzx2o5WG8yjEDAO
MAwGA1UdEwEB/wQCMAAwCgYIKoZIzj0EAwIDSAAwRQIgIElfa3k5L0SHtXKJ1uvC
C83+9BX/b1cWHvV7I53mVPoCIQCtJ7Tc3n4lTSi7PztgvwrBKM0DdR0RJuV5C3YY
3Guhvg==
-----END CERTIFICATE-----
', 'v1.216f62f1e71a._SLhapY-i81KiBOZ.{{ec-0 as der}}.qq5zoRCFzF17Eq4majQJzA', '2026-12-21 09:26:18.263+00', '', '{}', '2026-12-21 09:26:17.756763+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('6cb71498-f7c2-44c4-828f-f5b1eeae112a', 'employer', 'encryption', '-----BEGIN CERTIFICATE-----
MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAw
HjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MTha
Fw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24w
ggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0
eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1
onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6X
m7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3R
uvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2
pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/
AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCs
kqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXV
t9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ3
0oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhF
AHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2
D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfL
KL2zTVrIt9xJycU=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.tQ_KJ31PmACO3Lw-.{{rsa-1 as der}}.63Ha72Rq0rWU4NoAu39q6g', '2026-12-21 09:26:18.263+00', '', '{}', '2026-12-21 09:26:17.756763+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('1a8b3142-d023-4efe-8523-d6f82aa30599', 'shop', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAw
DzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MTha
MA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIB
AQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtO
armwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6h
K2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4h
HWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMz
cF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCz
OmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZI
hvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4Knp
mHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3W
rKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S
0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0t
QP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6Fu
JPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.zRm8j2DNrIajhj-K.{{rsa-2 as der}}.5U87tOqpL9B8WyaO0R3C6Q', '2026-12-21 09:26:18.546+00', '', '{}', '2026-12-21 09:26:17.756763+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('463a2c81-2004-4650-974b-6df87a9c1897', 'shop', 'signing-ecdsa', '-----BEGIN CERTIFICATE-----
MIIBSTCB76ADAgECAhEA+Kdmg0J3t1ZAi4rYSeamFDAKBggqhkjOPQQDAjAdMRsw
GQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwHhcNMjYxMjIwMDkyNjE4WhcNMzYx
MjIxMDkyNjE4WjAdMRswGQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwWTATBgcq
hkjOPQIBBggqhkjOPQMBBwNCAAS+ejf7AnysV+vkrYNLT0WvgPl4vHJhqdEsCQQP
eFx2zByUuy18mZVwQ3QvY0rHHy7F7TTjj6qSrr1LPfim3qOSoxAwDjAMBgNVHRMB
Af8EAjAAMAoGCCqGSM49BAMCA0kAMEYCIQCgOW+NJerdmR7foFLYzzZY8Oq5tZ4D
CDpwfi1vvi0eTgIhALdvfgjKAxZkAVWMwWSMV1RrWe8ji72F/Nz4wWc5VZyo
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.akTKDeBfnFi2D88g.{{ec-1 as der}}.2aHt_lm3-ItPy2GKLmFjKw', '2026-12-21 09:26:18.546+00', '', '{}', '2026-12-21 09:26:17.756763+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('e1509844-673a-41fb-9a56-22ecc85a30c0', 'shop', 'encryption', '-----BEGIN CERTIFICATE-----
MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAa
MRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYx
MjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqG
SIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGM
SuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ
/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1
I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5
rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6p
AUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAO
MAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlX
Yej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3S
rODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jV
q5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/R
LH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+
d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvN
hiU=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.J-egVNoKGS9PiJl5.{{rsa-3 as der}}.KW5TphdFHvQBkTZLkWablg', '2026-12-21 09:26:18.546+00', '', '{}', '2026-12-21 09:26:17.756763+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('76dfdb65-b386-4e04-8b5b-c77f5a6e076b', 'employer', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIIC+TCCAeGgAwIBAgIRAP9RxsRYnm3iFxK8MCQ3nJAwDQYJKoZIhvcNAQELBQAw
LzEtMCsGA1UEAxMkZW1wbG95ZXIgc2lnbmluZyAyMDI2LTEyLTIxVDA5OjI2OjIw
MB4XDTI2MTIyMDA5MjYyMFoXDTQ2MTIyMTA5MjYyMFowLzEtMCsGA1UEAxMkZW1w
bG95ZXIgc2lnbmluZyAyMDI2LTEyLTIxVDA5OjI2OjIwMIIBIjANBgkqhkiG9w0B
AQEFAAOCAQ8AMIIBCgKCAQEArt5wpHXjibDk7eQHND7SNtYhMsjZ/tXHCyKI6/r2
Qpw5zF0hfIppflStpbz7s2lWhM5fBljpqE/MSUXurvG3QxM1Y7D8lkNBdEAt4H8o
ynSe2aBaIE4HhVGt20pKBYko7ddpkpEUVaiJVcXKL3IwL18tm9eNI9+JFEAjjTLN
bY1N/ZCAtPFYJ+Yizy2oyF2nfszEHi/d1CIZxAv7y9kOwM2YOM5iXTVAizJTEFsS
mNfINSgNJFbgbFrQZQN8Mj+Fj1rX7rv8hMKit0/yqCoKyam64T9E4QImIRFAvAeS
E9B1ryJxO24zreDKcdml1Q/mo2UCcOYiMEeXEFbCAOCd3QIDAQABoxAwDjAMBgNV
HRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQAzujksAmyyjYxsKxlPmrV6bJCI
9IKGwrnEe834ozGYbVZf2WNcS86oBdkXHIuwvm1VNLFbS3aa1XwSSxQW+rx0Z2Jg
Zv0MuEKEEc5lEUbGTh6cBeunty52JjoPXW5PqTOM3J50qra6bFZ8UcWGfIy4r9BH
ulke9bNege8s5agYkYlI3/N9WTgVcM/57AbaU3SFh0KeTyE+Hu/ji9ANkHDxkocg
cVDgEIPVOgDxOgeAH6NJLrqOQTFM0AoI77goUjo/+tj6LHcS/gF9ajbacdDv0rCO
RIMLIXwmxEdY/M4+finC2sVStlnXw0zGrfchFBS/JiZC2wHFS3ledAgelKDN
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.H91lOi48E-TMPqJf.{{rsa-4 as der}}.0zAFCJuESNYSuaEIh7bBPQ', '2026-12-21 09:26:20.572+00', 'wiki', '{}', '2026-12-21 09:26:20.572+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('7389e3d3-e6ff-40e7-8dbb-bb4ca7ec6333', 'employer', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIIC+DCCAeCgAwIBAgIQcMZggbS/Z6fjk6R88wC1jzANBgkqhkiG9w0BAQsFADAv
MS0wKwYDVQQDEyRlbXBsb3llciBzaWduaW5nIDIwMjYtMTItMjFUMDk6MjY6MjAw
HhcNMjYxMjIwMDkyNjIwWhcNNDYxMjIxMDkyNjIwWjAvMS0wKwYDVQQDEyRlbXBs
b3llciBzaWduaW5nIDIwMjYtMTItMjFUMDk6MjY6MjAwggEiMA0GCSqGSIb3DQEB
AQUAA4IBDwAwggEKAoIBAQC9JsqYv6hOTTyiFjCCzafPrA5n2bwxFCL3jUhh2sHY
NePM9MCqprSy8+ISDSZnDKa6yEP51u/syg6dIRwBz8uJSfsMx/EnfGSMDuheFhhR
Z7jBA3QEF1CeMST7HqgJokRbOFHQ42+02M03effEozwJ3uilKNoxL00YA6iMz29W
glIw04EPfFHn6fxO/K1D7niKEcHFxaoBzAWmm4HoZKLuf9jb53Sj3B3RX8amIhqX
b09fNj6RqH/a5/oHtHT1esx6EEhkGtqcfIQRHsQhIiAQnr32EQMPmnDCaCHmxdnT
bFg28DOcdojwqXSeeVMqu1rqCJv6kPbceW+2n8ELokcDAgMBAAGjEDAOMAwGA1Ud
EwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBABJgW043rhhNXLTAYzwI39mIe0As
g231JvNnygMLI08/1nmYyPHPTbMrZsPiaQAdNYROv40wDnKlgTdzyu2xmgHAcgas
4QpxQ+h3VKmAJui+CKkyQDJQAd3FFrdfs6SSsbhm4MBlK4SKUdKg4sV10qmoM6qQ
TnoEQ2CKeU8RENkqoi5Vtm/tKQOvGk8kKPbkv/ChqNbBC6yWNxwmyIwhBPwhEknR
bOntNkLh4n0J8ZR+PCCvCNAPUzL8lcJ0iNoTBc2Wgh9sN9iT1bzNBdFV91iHFX4d
S6A8wnDWjDrloebVsmy8gthYs2wX+XZs1odD59/BQL8JYjDWiZmXEpcc2NM=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.iTGhN7mQBwNpNxtZ.{{rsa-5 as der}}.xpiAVQr6u5XSltfYTtllfg', '2026-12-21 09:26:20.672+00', '', '{}', '2026-12-21 09:26:20.672+00', false);


INSERT INTO public.sites (name, host, spec, created_at) VALUES ('employer', 'employer.localhost', '{"kind":"Site","name":"employer","url":"http://employer.localhost","entityId":"https://employer.example/entente","displayName":"Müller & Söhne","color":"#5a45c9","directories":["built-in","people"],"logo":"data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4IiBoZWlnaHQ9IjgiPjxyZWN0IHdpZHRoPSI4IiBoZWlnaHQ9IjgiLz48L3N2Zz4=","session":{"idleSeconds":1800}}', '2026-12-21 09:26:18.263+00');
INSERT INTO public.sites (name, host, spec, created_at) VALUES ('shop', 'shop.localhost', '{"kind":"Site","name":"shop","url":"http://shop.localhost","entityId":"https://shop.example/entente","zones":[{"name":"SM"},{"name":"APP","persistent":false,"trusts":["SM"]}]}', '2026-12-21 09:26:18.546+00');


INSERT INTO public.token_keys (site, public_key, sealed) VALUES ('employer', '{"kty":"EC","x":"F2FMm8YMjXD1LFBXtkweJMdHBS7eLH8wWHxD_O6pLLk","y":"Es-_V2Cbu6EY1JE6X0S6l5J7xMVVauLzYUZ2xCceyI8","crv":"P-256","kid":"0OaKfralJdq4cjgWsQ0BFu67jzK8zjZY1d3hX2VCmLw","alg":"ES256","use":"sig"}', 'v1.14a00e7b279a.np_DqkBU7fqQr8pD.1JyJsvphMqgG3qOKLir_awjGHpv4LJuGJZxaqxEQbUqQbtOl3AjREKBuzr1mqkQ7qpl40795HvivVnNsHy3-RmF68WFSqnA2TFZioF5erVFqg4KruHfSlegqU78gJckky3i0MStdexYqtTowSHEPlkmkyHEyOi0IMgFtFVof8-tQ3rk{{ec-2 as jwk}}tss.-3-SShzO2Z49ZwzGuMnx8g');


INSERT INTO public.totp_factors (site, user_id, id, sealed_key, last_step, recovery_digests) VALUES ('employer', '3faf08e7-543f-41d6-89ac-8a886608baa5', '7288105a-2884-46bc-b187-813beacd2995', 'v1.14a00e7b279a.YyQ1Urj9ekHbLFU7.q6vzYdgxZLLb1iHynE791LuupxnfxU_Bj5N7g_2i1Je9Jg.lpCPiHnfuN052_xQAS-vvA', 0, '{JOUE2bWiL70qs9Wj2pPBFYhgKO5xNZLMQrwXrEIDH74,AAs0oFyq2JiLOKg-3AVubzWcYlOGVuMOUcG-6RPN8N8,ciDoOeT9maHE5VqF4A2QfTssmcZs6lpUb8OE_Aic3XY,DfAH6JOsvPXMkvBojv7wXsLyn6knXwN26wSP9GIQ1h8,bPjXOut7e0LLtxCrfJna08naFsxZLzAj-a90KoDmy14,BDPrPN4N0nzQ0S5iumpI9phLFD5Ubj7DpwxKe9jzyhw,IpbK92JzthgALDVdcVlvYTNGCRfSKev_AkBy8q4sFGw,_i21rNhJRLm6cPeoVtSllNJXZ4Qv_75yhBQ2zB4r9J8,o443uHDuVBmP4XtAxTbMs92UqW4nnU5O3QhibHWC1gQ,ktnWwIG2qDzKk5QjQvNOZlOhpVx2kBOlc7dwjCQTwK4}');


INSERT INTO public.totp_invitations (site, user_id, digest, expires_at) VALUES ('employer', '420e15c0-bd15-4d49-9e8e-55c6f25ae375', '10z0_yC2XZBI-9eQJCliqptIdEMz3q2k2X5zH7ts5co', '2999-01-01 00:00:00+00');


INSERT INTO public.user_links (site, user_id, partnership, directory, attribute, value, linked_at) VALUES ('shop', '1a3c2a20-ddb5-4cc6-8b01-6a7501a1ba1e', 'saml2', 'built-in', 'buyerId', 'e04bb2b8cf6bda73ae57a474b056afa51de3e18d', '2026-12-21 09:26:21.319+00');


INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('3faf08e7-543f-41d6-89ac-8a886608baa5', 'employer', 'ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$UEgLlqWUf/aYa0CzdIXdfQ$PG49xqtZj90hFdQqLjXlA8vkzQDs2sdEKxFFRwmeXqU', false, '{"mail":["ada@employer.example"],"cn":["Ada \"Q\" \\ Quiñones 🙂"],"no":["00123"],"groups":["staff","r&d"]}', '{"cn": ["ada \"q\" \\ quiñones 🙂"], "no": ["00123"], "mail": ["ada@employer.example"], "groups": ["staff", "r&d"]}', '{"attributes":{"mail":["ada@employer.example"],"cn":["Ada \"Q\" \\ Quiñones 🙂"],"no":["00123"],"groups":["staff","r&d"]},"password":"$argon2id$v=19$m=19456,t=2,p=1$UEgLlqWUf/aYa0CzdIXdfQ$PG49xqtZj90hFdQqLjXlA8vkzQDs2sdEKxFFRwmeXqU"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('4c6cf358-93c0-4c22-ab76-93d23bcb53f3', 'employer', 'imported', 'imported', '{SSHA}58H6ckYOl/whUawyICMDkfGEwahzYWx0', false, '{}', '{}', '{"attributes":{},"password":"UPIUETENROAzKxQSFQD8rR4PilBGtdAIQNadazePv14"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('420e15c0-bd15-4d49-9e8e-55c6f25ae375', 'employer', 'invited', 'invited', '$argon2id$v=19$m=19456,t=2,p=1$+CHW0J3hGx+2PeDmdtUojQ$rGUF8uyugwm0j1EUKA9iUIJCnoRKLjJVy15MXSbnk9s', false, '{}', '{}', '{"attributes":{},"password":"$argon2id$v=19$m=19456,t=2,p=1$+CHW0J3hGx+2PeDmdtUojQ$rGUF8uyugwm0j1EUKA9iUIJCnoRKLjJVy15MXSbnk9s"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('3b4bd75e-7042-4a9e-8a35-170589ca0572', 'employer', 'disabled', 'disabled', '$argon2id$v=19$m=19456,t=2,p=1$FWSaDEt7aPZ5aniCiceXyw$WQev6iyUtp7oFt2FfUGcXPEShJxQYqtGJ+fQKlX+UR8', true, '{}', '{}', '{"attributes":{},"password":"$argon2id$v=19$m=19456,t=2,p=1$FWSaDEt7aPZ5aniCiceXyw$WQev6iyUtp7oFt2FfUGcXPEShJxQYqtGJ+fQKlX+UR8"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('dc2bd784-66cd-4c2c-aba0-aba7aab37ae9', 'shop', 'guest.ada@employer.example', 'guest.ada@employer.example', NULL, false, '{"groups":["guests"],"mail":["ada@employer.example"]}', '{"mail": ["ada@employer.example"], "groups": ["guests"]}', '{"attributes":{},"password":null}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('1a3c2a20-ddb5-4cc6-8b01-6a7501a1ba1e', 'shop', 'lovelace', 'lovelace', '$argon2id$v=19$m=19456,t=2,p=1$vNy0VGDhZbSaQ9wmeqAGCw$nWPtjmGcRNUThDNhuDYqkLwOxCTqzClh/iJK9BE7P8M', false, '{"groups":["customers"],"buyerId":["e04bb2b8cf6bda73ae57a474b056afa51de3e18d"]}', '{"groups": ["customers"], "buyerId": ["e04bb2b8cf6bda73ae57a474b056afa51de3e18d"]}', '{"attributes":{"groups":["customers"]},"password":"$argon2id$v=19$m=19456,t=2,p=1$vNy0VGDhZbSaQ9wmeqAGCw$nWPtjmGcRNUThDNhuDYqkLwOxCTqzClh/iJK9BE7P8M"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('ffcdcce5-1dd5-43fc-8301-3032118e0550', 'employer', 'changer', 'changer', '$argon2id$v=19$m=19456,t=2,p=1$X0tLH6Vnl9Qjd3ytUeFVow$REIEIsSBdX2vs4DQPQdGBH0JQaO9gnBT3xVbrjzDuYE', false, '{}', '{}', '{"attributes":{},"password":"$argon2id$v=19$m=19456,t=2,p=1$hDQIfi+tykB3ZWk894hVWA$J2Lj7qZkm4+6sUEleF0MiifU84bUNZX4YiqA2UtwjHk"}');


INSERT INTO public.version_salt (salt) VALUES ('f65c519b-8d77-41bc-9d2e-6ff1b9d68618');


SELECT pg_catalog.setval('public.change_sets_id_seq', 14, true);


SELECT pg_catalog.setval('public.schema_migrations_id_seq', 11, true);


ALTER TABLE ONLY public.schema_migrations
    ADD CONSTRAINT "PK_62441bec32630ced9e4cccae336" PRIMARY KEY (id);


ALTER TABLE ONLY public.admin_login_attempts
    ADD CONSTRAINT admin_login_attempts_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.admin_sessions
    ADD CONSTRAINT admin_sessions_pkey PRIMARY KEY (digest);


ALTER TABLE ONLY public.admin_tokens
    ADD CONSTRAINT admin_tokens_digest_key UNIQUE (digest);


ALTER TABLE ONLY public.admin_tokens
    ADD CONSTRAINT admin_tokens_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.administrators
    ADD CONSTRAINT administrators_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.change_sets
    ADD CONSTRAINT change_sets_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (change_set, "position");


ALTER TABLE ONLY public.config_revision
    ADD CONSTRAINT config_revision_pkey PRIMARY KEY (only_row);


ALTER TABLE ONLY public.config_watchers
    ADD CONSTRAINT config_watchers_pkey PRIMARY KEY (replica);


ALTER TABLE ONLY public.declared_resources
    ADD CONSTRAINT declared_resources_pkey PRIMARY KEY (site, kind, name);


ALTER TABLE ONLY public.directory_users
    ADD CONSTRAINT directory_users_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_pkey PRIMARY KEY (site, partnership, purpose);


ALTER TABLE ONLY public.legacy_partnerships
    ADD CONSTRAINT legacy_partnerships_pkey PRIMARY KEY (site, name);


ALTER TABLE ONLY public.metadata_sources
    ADD CONSTRAINT metadata_sources_pkey PRIMARY KEY (site, kind, name);


ALTER TABLE ONLY public.partnerships
    ADD CONSTRAINT partnerships_one_active EXCLUDE USING btree (site WITH =, role WITH =, protocol WITH =, partner_entity_id WITH =) WHERE (active) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.partnerships
    ADD CONSTRAINT partnerships_pkey PRIMARY KEY (site, name);


ALTER TABLE ONLY public.persistent_ids
    ADD CONSTRAINT persistent_ids_pkey PRIMARY KEY (site, partner_entity_id, user_id);


ALTER TABLE ONLY public.persistent_ids
    ADD CONSTRAINT persistent_ids_site_partner_entity_id_value_key UNIQUE (site, partner_entity_id, value);


ALTER TABLE ONLY public.resource_sources
    ADD CONSTRAINT resource_sources_pkey PRIMARY KEY (site, kind, key);


ALTER TABLE ONLY public.site_keys
    ADD CONSTRAINT site_keys_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_host_key UNIQUE (host) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.token_keys
    ADD CONSTRAINT token_keys_pkey PRIMARY KEY (site);


ALTER TABLE ONLY public.totp_factors
    ADD CONSTRAINT totp_factors_pkey PRIMARY KEY (site, user_id);


ALTER TABLE ONLY public.totp_invitations
    ADD CONSTRAINT totp_invitations_pkey PRIMARY KEY (site, user_id);


ALTER TABLE ONLY public.trace_batches
    ADD CONSTRAINT trace_batches_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.trace_captures
    ADD CONSTRAINT trace_captures_pkey PRIMARY KEY (site, partnership);


ALTER TABLE ONLY public.trace_legs
    ADD CONSTRAINT trace_legs_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.trace_messages
    ADD CONSTRAINT trace_messages_pkey PRIMARY KEY (leg, "position");


ALTER TABLE ONLY public.trace_tallies
    ADD CONSTRAINT trace_tallies_pkey PRIMARY KEY (grain, at, site, partnership, kind, code);


ALTER TABLE ONLY public.traces
    ADD CONSTRAINT traces_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.user_links
    ADD CONSTRAINT user_links_pkey PRIMARY KEY (site, user_id, partnership, attribute);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_site_login_key UNIQUE (site, login);


ALTER TABLE ONLY public.version_salt
    ADD CONSTRAINT version_salt_pkey PRIMARY KEY (salt);


CREATE INDEX admin_login_attempts_by_account ON public.admin_login_attempts USING btree (account);


CREATE INDEX admin_login_attempts_by_network ON public.admin_login_attempts USING btree (network);


CREATE INDEX admin_login_attempts_by_time ON public.admin_login_attempts USING btree (at);


CREATE INDEX changes_by_resource ON public.changes USING btree (site, kind, name);


CREATE INDEX directory_users_by_login ON public.directory_users USING btree (site, login);


CREATE INDEX legacy_partnerships_by_holder ON public.legacy_partnerships USING btree (site, holder_kind, holder);


CREATE UNIQUE INDEX legacy_partnerships_by_name ON public.legacy_partnerships USING btree (site, lower(name));


CREATE INDEX legacy_partnerships_by_partner ON public.legacy_partnerships USING btree (site, role, protocol, partner_entity_id);


CREATE INDEX legacy_partnerships_by_source ON public.legacy_partnerships USING btree (site, source_id) WHERE (source_id IS NOT NULL);


CREATE INDEX metadata_sources_by_partnership ON public.metadata_sources USING btree (site, partnership);


CREATE INDEX metadata_sources_due ON public.metadata_sources USING btree (next_at);


CREATE UNIQUE INDEX partnerships_by_name ON public.partnerships USING btree (site, lower(name));


CREATE INDEX partnerships_by_partner ON public.partnerships USING btree (site, role, protocol, partner_entity_id);


CREATE INDEX partnerships_by_source ON public.partnerships USING btree (site, source_id) WHERE (source_id IS NOT NULL);


CREATE INDEX site_keys_by_partnership ON public.site_keys USING btree (site, lower(partnership));


CREATE INDEX site_keys_by_site ON public.site_keys USING btree (site, purpose);


CREATE INDEX trace_legs_by_trace ON public.trace_legs USING btree (trace);


CREATE INDEX traces_by_partnership ON public.traces USING gin (partnerships);


CREATE INDEX traces_by_share ON public.traces USING btree (site, partnership, kind, outcome, code, started_at);


CREATE INDEX traces_by_time ON public.traces USING btree (started_at, id);


CREATE INDEX traces_by_user ON public.traces USING gin (users);


CREATE INDEX users_by_attribute ON public.users USING gin (search jsonb_path_ops);


ALTER TABLE ONLY public.admin_sessions
    ADD CONSTRAINT admin_sessions_administrator_fkey FOREIGN KEY (administrator) REFERENCES public.administrators(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_change_set_fkey FOREIGN KEY (change_set) REFERENCES public.change_sets(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.declared_resources
    ADD CONSTRAINT declared_resources_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.directory_users
    ADD CONSTRAINT directory_users_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.site_keys(id) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_next_key_id_fkey FOREIGN KEY (next_key_id) REFERENCES public.site_keys(id) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.legacy_partnerships
    ADD CONSTRAINT legacy_partnerships_site_holder_kind_holder_fkey FOREIGN KEY (site, holder_kind, holder) REFERENCES public.declared_resources(site, kind, name) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.metadata_sources
    ADD CONSTRAINT metadata_sources_site_kind_feed_fkey FOREIGN KEY (site, kind, feed) REFERENCES public.declared_resources(site, kind, name) ON DELETE CASCADE;


ALTER TABLE ONLY public.metadata_sources
    ADD CONSTRAINT metadata_sources_site_partnership_fkey FOREIGN KEY (site, partnership) REFERENCES public.partnerships(site, name) ON DELETE CASCADE;


ALTER TABLE ONLY public.partnerships
    ADD CONSTRAINT partnerships_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.persistent_ids
    ADD CONSTRAINT persistent_ids_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.resource_sources
    ADD CONSTRAINT resource_sources_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.site_keys
    ADD CONSTRAINT site_keys_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.token_keys
    ADD CONSTRAINT token_keys_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.totp_factors
    ADD CONSTRAINT totp_factors_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.totp_invitations
    ADD CONSTRAINT totp_invitations_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.trace_legs
    ADD CONSTRAINT trace_legs_trace_fkey FOREIGN KEY (trace) REFERENCES public.traces(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.trace_messages
    ADD CONSTRAINT trace_messages_leg_fkey FOREIGN KEY (leg) REFERENCES public.trace_legs(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.user_links
    ADD CONSTRAINT user_links_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


