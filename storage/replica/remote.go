package replica

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// backgroundTimeout is how long a call may make no progress, when no client waits for it.
const backgroundTimeout = time.Minute

// errOutranked ends an exchange that a higher term has made void.
const errOutranked Refusal = "another site has been promoted, and this one has stepped down"

// remote is the other end of a link.
type remote struct {
	here    local
	link    keymap.Link
	call    Caller
	timeout time.Duration
	// service takes the place of call on a plain link.
	service *service
	// last is how the other site stood at its last answer.
	last reply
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

func (s *Site) dial(ctx context.Context, link keymap.Link) (*remote, error) {
	bucket, err := s.bucket(ctx, link.Bucket)
	if err != nil {
		return nil, err
	}
	endpoint, err := s.endpointOf(link)
	if err != nil {
		return nil, err
	}
	other := &remote{here: local{s, bucket}, link: link, timeout: backgroundTimeout}
	switch {
	case !link.Plain:
		other.call = s.Dial(endpoint)
	case other.deposed():
		return nil, errOutranked
	default:
		other.service, err = newService(endpoint, backgroundTimeout)
	}
	return other, err
}

// greet makes a call that carries no change of a key.
func (r *remote) greet(ctx context.Context) error {
	if r.link.Plain {
		return r.service.reach(ctx)
	}
	_, err := r.ask(ctx, opState, request{}, nil)
	return err
}

// deposed reports a link that is left only to hand over what it had not sent.
func (r *remote) deposed() bool { return r.here.bucket.IsSecondary() }

// exchange makes one call, and returns what follows the reply's line.
func (r *remote) exchange(ctx context.Context, op string, asked request, content io.Reader) (answer reply, rest io.ReadCloser, err error) {
	if asked.siteState, err = r.here.state(ctx); err != nil {
		return answer, nil, err
	}
	asked.Term = r.link.Term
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
	return answer, readCloser{following, body}, nil
}

type readCloser struct {
	io.Reader
	io.Closer
}

func readLine(from io.Reader, into any) (rest io.Reader, err error) {
	limited := &io.LimitedReader{R: from, N: maxLine}
	buffered := bufio.NewReader(limited)
	line, err := buffered.ReadBytes('\n')
	if err != nil {
		return nil, err
	}
	limited.N = math.MaxInt64
	return buffered, json.Unmarshal(line, into)
}

// open is exchange, and acts on what the other site says of itself.
func (r *remote) open(ctx context.Context, op string, asked request, content io.Reader) (reply, io.ReadCloser, error) {
	answer, rest, err := r.exchange(ctx, op, asked, content)
	if err != nil {
		return answer, nil, err
	}
	if r.last = answer; answer.Term > r.here.bucket.Replication.Term {
		err = r.here.stepDown(ctx, answer.siteState)
	}
	if err == nil && answer.Outranked {
		err = errOutranked
	}
	if err == nil {
		err = r.here.adopt(ctx, answer.siteState)
	}
	if err != nil {
		return answer, nil, errors.Join(err, rest.Close())
	}
	return answer, rest, nil
}

func (r *remote) ask(ctx context.Context, op string, asked request, content io.Reader) (reply, error) {
	answer, rest, err := r.open(ctx, op, asked, content)
	if err != nil {
		return answer, err
	}
	// Reading to the end checks that the site finished, and frees the connection for reuse.
	_, err = io.Copy(io.Discard, io.LimitReader(rest, 1))
	return answer, errors.Join(err, rest.Close())
}

func (r *remote) export(ctx context.Context, export keymap.Export) (recordBatch, error) {
	answer, err := r.ask(ctx, opExport, request{Export: export}, nil)
	if err == nil {
		err = answer.Records.check()
	}
	return answer.Records, err
}

func (r *remote) merge(ctx context.Context, sent recordBatch) (mergeResult, error) {
	answer, err := r.ask(ctx, opMerge, request{Records: &sent}, nil)
	return answer.Result, err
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
