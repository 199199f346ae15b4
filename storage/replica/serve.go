package replica

import (
	"context"
	"encoding/json"
	"io"
	"net/http"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

const (
	maxRanges    = 64
	maxSummaries = 10_000
)

// Serve answers a call from another site, which an admin's access key has signed.
// It writes nothing unless the call succeeds, but a blob's bytes can still break off.
func (s *Site) Serve(ctx context.Context, actor access.Actor, name, op string, body io.Reader, w io.Writer) error {
	var asked request
	content, err := readLine(body, &asked)
	if err != nil {
		return refuse("the call cannot be read: %v", err)
	}
	here, err := s.admit(ctx, actor, name, op, asked.siteState)
	if err != nil {
		return err
	}
	var answer reply
	var following io.ReadCloser = http.NoBody
	// A deposed primary may still hand over what it had not sent, but only to its successor.
	handsOver := !here.bucket.IsSecondary() && (op == opMerge || op == opPutBlob || op == opState)
	switch answer.Outranked = asked.Term < termOf(here.bucket) && !handsOver; {
	case answer.Outranked:
	case op == opGetBlob:
		answer.Blob, following, err = here.openBlob(ctx, asked.Blob.ID)
	default:
		err = here.answer(ctx, op, asked, content, &answer)
	}
	if err != nil {
		return err
	}
	defer following.Close()
	if answer.siteState, err = here.state(ctx); err != nil {
		return err
	}
	if err := json.NewEncoder(w).Encode(answer); err != nil {
		return err
	}
	_, err = io.Copy(w, following)
	return err
}

func (s *Site) admit(ctx context.Context, actor access.Actor, name, op string, caller siteState) (here local, err error) {
	if here.Site = s; op == opAttach {
		here.bucket, err = s.attach(ctx, actor, name, caller)
		return here, err
	}
	if here.bucket, err = s.bucket(ctx, name); err != nil {
		return here, err
	}
	switch sites := here.bucket.Replication; {
	case sites.Key != actor.KeyID:
		return here, ErrNotTheLink
	case sites.Family != caller.Family:
		return here, refuse("the bucket %s is a copy of some other bucket", name)
	case caller.Term == sites.Term && !sites.Secondary:
		return here, refuse("the bucket %s is the primary itself", name)
	case caller.Term > sites.Term, caller.Term == sites.Term && caller.Primary != sites.Primary && caller.Primary != "":
		return here, here.stepDown(ctx, caller)
	}
	return here, nil
}

func (l *local) answer(ctx context.Context, op string, asked request, content io.Reader, answer *reply) (err error) {
	if err := l.adopt(ctx, asked.siteState); err != nil {
		return err
	}
	switch {
	case op == opAttach || op == opState:
	case op == opMerge && asked.Records != nil:
		if err = asked.Records.check(); err == nil {
			answer.Result, err = l.merge(ctx, *asked.Records)
		}
	case op == opExport:
		answer.Records, err = l.export(ctx, asked.Export)
	case op == opPutBlob:
		err = l.storeBlob(ctx, asked.Blob, content)
	case op == opNoCopy:
		err = l.noteNoCopy(ctx, asked.Blob.ID, asked.Reason)
	case op == opDigests && len(asked.Ranges) <= maxRanges:
		answer.Digests, err = l.digests(ctx, asked)
	case op == opSummaries && len(asked.Ranges) == 1 && asked.Limit > 0 && asked.Limit <= maxSummaries:
		answer.Summaries, err = l.summaries(ctx, asked)
	case op == opFinish:
		err = l.noteReconciled(ctx, func(c *keymap.SiteChange) error {
			c.Replication.Horizon = later(c.Replication.Horizon, asked.Forgotten)
			c.Replication.Reconciled = later(asked.Began, c.Replication.Horizon)
			return nil
		})
	default:
		err = refuse("%q is not a call between sites, or lacks what it needs", op)
	}
	if err == nil && (op == opState || op == opMerge) && l.bucket.IsSecondary() {
		answer.Damaged, err = l.Keymap.WantedBlobs(ctx, l.bucket.ID, l.now(), damagedPerReply)
	}
	return err
}
