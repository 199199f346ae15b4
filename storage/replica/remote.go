package replica

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"strconv"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica/internal/transport"
	"cairn/storage/replica/mirror"
)

// backgroundTimeout is how long a call may make no progress, when no client waits for it.
const backgroundTimeout = time.Minute

// errOutranked ends an exchange that a higher term has made void.
const errOutranked Refusal = "another site has been promoted, and this one has stepped down"

// remote is the other end of a link, for one turn of sending or one reconciliation.
type remote struct {
	here    local
	link    keymap.Link
	call    Caller
	timeout time.Duration
	// mirror takes the place of call on a plain link.
	mirror *mirror.Mirror
	// last is the other site's latest reply, if hasReplied is true.
	last       reply
	hasReplied bool
}

// secretID binds a sealed secret to its link. It is part of the stored format.
func secretID(link int64) string { return "link " + strconv.FormatInt(link, 10) }

func (s *Site) endpointOf(link keymap.Link) (Endpoint, error) {
	secret, err := s.Secrets.Unseal(secretID(link.ID), link.SealedSecret)
	if err != nil {
		return Endpoint{}, refuse("the link's secret was saved under another key file; remove the link and add it again")
	}
	return Endpoint{
		URL: link.Endpoint, Bucket: link.RemoteBucket, Region: link.Region, AccessKey: link.AccessKey, Secret: secret, HostStyle: link.HostStyle,
	}, nil
}

// dial prepares to call over a link. The timeout is how long a call may go without moving a byte.
func (s *Site) dial(ctx context.Context, link keymap.Link, timeout time.Duration) (*remote, error) {
	bucket, err := s.bucket(ctx, link.Bucket)
	if err != nil {
		return nil, err
	}
	endpoint, err := s.endpointOf(link)
	if err != nil {
		return nil, err
	}
	if link.Plain && bucket.IsSecondary() {
		return nil, errOutranked // A deposed primary has nothing to hand over to a plain service.
	}
	return local{s, bucket}.connect(link, endpoint, timeout)
}

func (l local) connect(link keymap.Link, to Endpoint, timeout time.Duration) (*remote, error) {
	if !link.Plain {
		return &remote{here: l, link: link, call: l.Dial(to), timeout: timeout}, nil
	}
	from := mirror.Source{Keymap: l.Keymap, Log: l.Log, Open: l.Open, PageSize: l.Batch, Link: link, Family: l.bucket.Replication.Family}
	service, err := mirror.New(from, to, timeout)
	if err != nil {
		return nil, err
	}
	return &remote{here: l, link: link, mirror: service}, nil
}

// greet makes a call that carries no change of a key.
func (r *remote) greet(ctx context.Context) error {
	if r.link.Plain {
		return r.mirror.Ping(ctx)
	}
	_, err := r.ask(ctx, opState, request{}, nil)
	return err
}

// deposed reports whether this site is no longer the primary. Its link then only hands over what it had not sent.
func (r *remote) deposed() bool { return r.here.bucket.IsSecondary() }

// ask makes a call whose reply is only a line.
func (r *remote) ask(ctx context.Context, op string, asked request, content io.Reader) (reply, error) {
	answer, rest, err := r.open(ctx, op, asked, content)
	if err != nil {
		return answer, err
	}
	return answer, finishReading(rest)
}

// finishReading reads a reply to its end, which checks that the site finished and frees the connection for reuse.
func finishReading(rest io.ReadCloser) error {
	_, err := io.Copy(io.Discard, io.LimitReader(rest, 1))
	return errors.Join(err, rest.Close())
}

// open makes a call, acts on what the other site says of itself, and returns the bytes that follow the reply's line.
// It refuses to send settings that the other site cannot honour. Every call carries the settings, so that stops the link.
func (r *remote) open(ctx context.Context, op string, asked request, content io.Reader) (answer reply, rest io.ReadCloser, err error) {
	if err := r.learnCapabilities(ctx, nil); err != nil {
		return answer, nil, err
	}
	if err := r.checkSettingsAreSupported(); err != nil {
		return answer, nil, err
	}
	asked.siteState, err = r.here.state(ctx)
	if err != nil {
		return answer, nil, err
	}
	answer, rest, err = r.roundTrip(ctx, op, asked, content)
	if err != nil {
		return answer, nil, err
	}
	if err := r.actOn(ctx, answer); err != nil {
		return answer, nil, errors.Join(err, rest.Close())
	}
	r.warnOfDropped(ctx, asked)
	return answer, rest, nil
}

// roundTrip sends a request as it is, and returns the reply and the bytes that follow its line.
func (r *remote) roundTrip(ctx context.Context, op string, asked request, content io.Reader) (answer reply, rest io.ReadCloser, err error) {
	asked.Term = r.link.Term // A deposed primary goes on calling under its old term.
	asked.Requires = r.here.Capabilities.required().usedBy(asked.State, asked.keys()).names()
	line, err := json.Marshal(asked)
	if err != nil {
		return answer, nil, err
	}
	call := Call{Op: op, Line: append(line, '\n'), Timeout: r.timeout}
	if content != nil {
		call.Content, call.Size = content, asked.Blob.Size
	}
	body, err := r.call(ctx, call)
	if err != nil {
		return answer, nil, err
	}
	following, err := readLine(body, &answer)
	if err != nil {
		return answer, nil, errors.Join(fmt.Errorf("%w: its answer is not that of a Cairn, or was cut off: %w", ErrUnreachable, err), body.Close())
	}
	if err := r.here.protocolSupport().checkMessage(answer.siteState, namesWhenCalling); err != nil {
		return answer, nil, errors.Join(err, body.Close())
	}
	r.last, r.hasReplied = answer, true
	return answer, transport.ReadCloser{Reader: following, Closer: body}, nil
}

// actOn steps down if the other site knows of a later term, and takes its settings if they are newer.
func (r *remote) actOn(ctx context.Context, answer reply) error {
	if answer.Term > r.here.bucket.Replication.Term {
		if err := r.here.stepDown(ctx, answer.siteState); err != nil {
			return err
		}
	}
	if answer.Outranked {
		return errOutranked
	}
	return r.here.adopt(ctx, answer.siteState)
}

// requiredFor lists the required capabilities that the bucket's settings, or some keys' records, use.
func (r *remote) requiredFor(keys []keymap.KeyRecords) Capabilities {
	return r.here.Capabilities.required().usedBy(r.here.bucket.State(), keys)
}

// learnCapabilities makes sure that the other site has replied once, if the bucket's settings or some
// records require a capability. Marking the call with Requires is not enough, since the first release
// ignores that field. What requires nothing costs no extra call.
func (r *remote) learnCapabilities(ctx context.Context, keys []keymap.KeyRecords) error {
	if r.hasReplied || len(r.requiredFor(keys)) == 0 {
		return nil
	}
	answer, err := r.probe(ctx, opState)
	if err != nil {
		return err
	}
	return r.actOn(ctx, answer)
}

// probe makes a call that any site can honour, since it leaves out the bucket's grants and settings.
func (r *remote) probe(ctx context.Context, op string) (reply, error) {
	state, err := r.here.state(ctx)
	if err != nil {
		return reply{}, err
	}
	state.withholdSettings()
	answer, rest, err := r.roundTrip(ctx, op, request{siteState: state}, nil)
	if err != nil {
		return answer, err
	}
	return answer, finishReading(rest)
}

func (r *remote) checkSettingsAreSupported() error {
	if missing := r.requiredFor(nil).missingAt(r.last.protocolSupport); len(missing) > 0 {
		return errUnsupported(missing[0], namesWhenCalling)
	}
	return nil
}

// droppedCapability is a key of Site.warnedOf.
type droppedCapability struct {
	link int64
	name string
}

// warnOfDropped logs, once for each link, each optional capability that a call used and the other site lacks.
func (r *remote) warnOfDropped(ctx context.Context, sent request) {
	for _, capability := range r.here.Capabilities.missingAt(r.last.protocolSupport).usedBy(sent.State, sent.keys()) {
		if _, warned := r.here.warnedOf.LoadOrStore(droppedCapability{r.link.ID, capability.Name}, true); !warned {
			r.here.Log.WarnContext(ctx, "the other site runs an older Cairn, which does not keep "+capability.Feature,
				"bucket", r.link.Bucket, "link", r.link.Name, "capability", capability.Name)
		}
	}
}

// attach asks the other site to become a secondary. It does not act on the reply, since the link is not stored yet.
func (r *remote) attach(ctx context.Context) (reply, error) {
	if len(r.requiredFor(nil)) > 0 {
		// A site answers no other call about a bucket that is not attached.
		if _, err := r.probe(ctx, opAttach); err != nil {
			return reply{}, err
		}
		if err := r.checkSettingsAreSupported(); err != nil {
			return reply{}, err
		}
	}
	state, err := r.here.state(ctx)
	if err != nil {
		return reply{}, err
	}
	answer, rest, err := r.roundTrip(ctx, opAttach, request{siteState: state}, nil)
	if err != nil {
		return answer, err
	}
	return answer, rest.Close()
}

func (r *remote) export(ctx context.Context, export keymap.Export) (recordBatch, error) {
	answer, err := r.ask(ctx, opExport, request{Export: export}, nil)
	if err != nil {
		return recordBatch{}, err
	}
	return answer.Records, answer.Records.check()
}

// merge sends records to the other site. It keeps back the keys that the site cannot honour, and reports them as refused.
func (r *remote) merge(ctx context.Context, batch recordBatch) (mergeResult, error) {
	if err := r.learnCapabilities(ctx, batch.Keys); err != nil {
		return mergeResult{}, err
	}
	refused := map[string]*keyRefusal{}
	for _, capability := range r.requiredFor(batch.Keys).missingAt(r.last.protocolSupport) {
		for _, key := range batch.Keys {
			if capability.isUsedByKey(key) {
				refused[key.Key] = &keyRefusal{Error: errUnsupported(capability, namesWhenCalling).Error()}
			}
		}
	}
	if len(refused) > 0 {
		batch = batch.without(refused)
	}
	answer, err := r.ask(ctx, opMerge, request{Records: &batch}, nil)
	if err != nil {
		return mergeResult{}, err
	}
	maps.Copy(refused, answer.Result.Refused)
	answer.Result.Refused = refused
	return answer.Result, nil
}

func (r *remote) openBlob(ctx context.Context, id blob.ID) (blob.Blob, io.ReadCloser, error) {
	answer, rest, err := r.open(ctx, opGetBlob, request{Blob: blob.Blob{ID: id}}, nil)
	answer.Blob.ID = id
	return answer.Blob, rest, err
}

func (r *remote) storeBlob(ctx context.Context, described blob.Blob, content io.Reader) error {
	_, err := r.ask(ctx, opPutBlob, request{Blob: described}, content)
	return err
}
