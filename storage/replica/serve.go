package replica

import (
	"context"
	"encoding/json"
	"io"
	"net/http"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

// Serve answers a call from another site, which an admin's access key has signed.
// It writes nothing to w unless the call succeeds, but a blob's bytes can still break off.
func (s *Site) Serve(ctx context.Context, actor access.Actor, name, op string, body io.Reader, w io.Writer) error {
	var asked request
	content, err := readLine(body, &asked)
	if err != nil {
		return refuse("the call cannot be read: %v", err)
	}
	if err := s.protocolSupport().checkMessage(asked.siteState, namesWhenCalled); err != nil {
		return err
	}
	here, err := s.admit(ctx, actor, name, op, asked.siteState)
	if err != nil {
		return err
	}
	callerIsDeposed := asked.Term < termOf(here.bucket)
	if err := here.checkCallerSupports(asked.protocolSupport, nil); err != nil {
		if !callerIsDeposed {
			return err
		}
		// A deposed primary must still learn of its successor, and hand over its versions. But its
		// settings lack something that this bucket relies on, and so must not replace ours.
		asked.withholdSettings()
	}

	// A deposed primary may still hand over what it had not sent, but only to its successor.
	mayHandOver := !here.bucket.IsSecondary() && (op == opMerge || op == opPutBlob || op == opState)
	var answer reply
	var blobBytes io.ReadCloser = http.NoBody
	switch {
	case callerIsDeposed && !mayHandOver:
		answer.Outranked = true
	case op == opGetBlob:
		answer.Blob, blobBytes, err = here.openBlob(ctx, asked.Blob.ID)
	default:
		answer, err = here.answer(ctx, op, asked, content)
	}
	if err != nil {
		return err
	}
	defer blobBytes.Close()

	answer.siteState, err = here.state(ctx)
	if err != nil {
		return err
	}
	if here.checkCallerSupports(asked.protocolSupport, nil) != nil {
		answer.withholdSettings()
	}
	answer.Requires = s.Capabilities.required().usedBy(answer.State, answer.Records.Keys).names()
	if err := json.NewEncoder(w).Encode(answer); err != nil {
		return err
	}
	_, err = io.Copy(w, blobBytes)
	return err
}

// admit checks that the caller may use the bucket, and steps down if the caller has a later term.
func (s *Site) admit(ctx context.Context, actor access.Actor, name, op string, caller siteState) (*local, error) {
	if op == opAttach {
		bucket, err := s.attach(ctx, actor, name, caller)
		return &local{s, bucket}, err
	}
	bucket, err := s.bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	here, sites := &local{s, bucket}, bucket.Replication
	primaryWasRenamed := caller.Term == sites.Term && caller.Primary != sites.Primary && caller.Primary != ""
	switch {
	case sites.Key != actor.KeyID:
		return nil, ErrNotTheLink
	case sites.Family != caller.Family:
		return nil, refuse("the bucket %s is a copy of some other bucket", name)
	case caller.Term == sites.Term && !sites.Secondary:
		return nil, refuse("the bucket %s is the primary itself", name)
	case caller.Term > sites.Term, primaryWasRenamed:
		return here, here.stepDown(ctx, caller)
	}
	return here, nil
}

// checkCallerSupports refuses if the bucket's settings, or some keys' records, require a capability that the caller lacks.
func (l *local) checkCallerSupports(caller protocolSupport, keys []keymap.KeyRecords) error {
	if missing := l.Capabilities.required().missingAt(caller).usedBy(l.bucket.State(), keys); len(missing) > 0 {
		return errUnsupported(missing[0], namesWhenCalled)
	}
	return nil
}

// answer carries out every operation but opGetBlob, whose reply is followed by bytes.
func (l *local) answer(ctx context.Context, op string, asked request, content io.Reader) (answer reply, err error) {
	if err := l.adopt(ctx, asked.siteState); err != nil {
		return answer, err
	}
	switch {
	case op == opAttach || op == opState:
	case op == opMerge && asked.Records != nil:
		if err := asked.Records.check(); err != nil {
			return answer, err
		}
		answer.Result, err = l.merge(ctx, *asked.Records)
	case op == opExport:
		answer.Records, err = l.export(ctx, asked.Export)
		if err != nil {
			return answer, err
		}
		err = l.checkCallerSupports(asked.protocolSupport, answer.Records.Keys)
	case op == opPutBlob:
		err = l.storeBlob(ctx, asked.Blob, content)
	case op == opNoCopy:
		err = l.noteNoCopy(ctx, asked.Blob.ID, asked.Reason)
	case op == opDigests && len(asked.Ranges) <= maxRanges:
		answer.Digests, err = l.digests(ctx, asked)
	case op == opSummaries && len(asked.Ranges) == 1 && asked.Limit > 0 && asked.Limit <= maxSummaries:
		answer.Summaries, err = l.summaries(ctx, asked)
	case op == opFinish:
		err = l.changeHorizon(ctx, func(c *keymap.SiteChange) error {
			c.Replication.Horizon = later(c.Replication.Horizon, asked.Forgotten)
			c.Replication.Reconciled = later(asked.Began, c.Replication.Horizon)
			return nil
		})
	default:
		err = refuse("%q is not a call between sites, or lacks what it needs", op)
	}
	if err != nil {
		return answer, err
	}
	// A secondary cannot call its primary, so it asks for sound copies of its damaged blobs in its replies.
	if (op == opState || op == opMerge) && l.bucket.IsSecondary() {
		answer.Damaged, err = l.Keymap.RequestedBlobs(ctx, l.bucket.ID, l.now(), damagedPerReply)
	}
	return answer, err
}
