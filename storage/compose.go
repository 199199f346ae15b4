package storage

import (
	"context"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// MaxSources is the most sources that one compose can name.
const MaxSources = 10_000

// ComposeSource is a key's latest version, or a named one, in any bucket.
type ComposeSource struct {
	Ref
	Conditions ReadConditions
}

// ComposeRequest describes a version to make from others. Nothing but their content carries over.
type ComposeRequest struct {
	Bucket, Key string
	Sources     []ComposeSource
	Metadata    Metadata
	Tags        map[string]string
	ACL         access.ACL
	Conditions  Conditions
	// DeleteSources deletes each source as Delete would: a key is hidden, and a named version purged.
	DeleteSources bool
}

// Compose joins sources into a new version, without reading or writing any content.
func (s *Store) Compose(ctx context.Context, actor access.Actor, request ComposeRequest) (*Written, error) {
	composer, err := newComposer(actor, request)
	if err != nil {
		return nil, err
	}
	// Permission is checked before the write path, since a compose with many sources can take every lock there is.
	if err := s.MayWrite(ctx, actor, request.Bucket, request.Key); err != nil {
		return nil, err
	}
	prechecked := map[keymap.Ref]bool{}
	for i, ref := range composer.refs {
		if prechecked[ref] {
			continue
		}
		prechecked[ref] = true
		if err := s.precheckSource(ctx, actor, ref, request.Bucket); err != nil {
			return nil, composer.blame(i, err)
		}
	}
	if err := s.submitPrechecked(ctx, composer.op()); err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	return composer.written, nil
}

// composer is one compose on its way through the write path.
type composer struct {
	ComposeRequest
	actor access.Actor
	to    destination
	refs  []keymap.Ref

	found   []*Version
	written *Written
}

func newComposer(actor access.Actor, request ComposeRequest) (c *composer, err error) {
	c = &composer{ComposeRequest: request, actor: actor, refs: make([]keymap.Ref, len(request.Sources))}
	c.to = destination{key: keymap.Key{Bucket: request.Bucket, Name: request.Key}, conditions: request.Conditions, acl: request.ACL}
	if len(request.Sources) == 0 || len(request.Sources) > MaxSources {
		return nil, errs.Invalid("a compose takes 1 to %d sources, not %d", MaxSources, len(request.Sources))
	}
	for i, source := range request.Sources {
		if c.refs[i], err = source.parse(); err != nil {
			return nil, c.blame(i, err)
		}
	}
	if err := valid.KeyIn(request.Bucket, request.Key); err != nil {
		return nil, err
	}
	c.Metadata, err = checkDescription(request.Metadata, request.Tags, request.ACL)
	return c, err
}

// blame names the source that an error is about.
func (c *composer) blame(i int, err error) error {
	source := c.Sources[i]
	name := fmt.Sprintf("%q", source.Bucket+"/"+source.Key)
	if source.VersionID != "" {
		name += fmt.Sprintf(" version %q", source.VersionID)
	}
	return fmt.Errorf("source %d, %s: %w", i+1, name, err)
}

func (c *composer) op() *keymap.Op {
	op := &keymap.Op{Actor: c.actor, Keys: []keymap.Key{c.to.key}, Reads: c.refs, Decide: c.compose}
	if !c.DeleteSources {
		return op
	}
	// A key takes one change at a time, so the purges are a second step.
	purge := &keymap.Op{Actor: c.actor, Decide: c.purgeNamedSources}
	for _, ref := range c.refs {
		op.Keys = append(op.Keys, ref.Key)
		if ref.ByID() {
			purge.Keys = append(purge.Keys, ref.Key)
			purge.Reads = append(purge.Reads, ref)
			op.Then = purge
		}
	}
	return op
}

func (c *composer) compose(turn *keymap.Turn) error {
	if err := c.to.permit(turn, c.actor); err != nil {
		return err
	}
	var joined composite
	c.found = make([]*Version, len(c.refs))
	for i, ref := range c.refs {
		c.found[i] = turn.Version(ref)
		if err := c.permitSource(turn, i); err != nil {
			return c.blame(i, err)
		}
		joined.add(ref.Bucket, c.found[i])
		if err := joined.checkLimits(); err != nil {
			return c.blame(i, err)
		}
	}
	if err := turn.AdmitContent(); err != nil {
		return err
	}
	if err := change.ChargeWrite(turn, c.to.key, joined.size, c.destroyedSources(turn)...); err != nil {
		return err
	}
	version := Version{Metadata: c.Metadata, Tags: c.Tags, ACL: c.ACL}
	if err := joined.into(turn, &version); err != nil {
		return err
	}
	c.written = c.to.write(turn, c.actor, version, fmt.Sprintf("composed of %d sources", len(c.refs)))
	if c.DeleteSources {
		c.deleteLatestSources(turn)
	}
	return nil
}

func (c *composer) permitSource(turn *keymap.Turn, i int) error {
	ref, bucket := c.refs[i], turn.Bucket(c.refs[i].Bucket)
	if err := permit.Read(c.actor, bucket, ref, c.found[i]); err != nil {
		return err
	}
	if err := c.Sources[i].Conditions.check(c.found[i]); err != nil || !c.DeleteSources {
		return err
	}
	if ref.ByID() {
		return change.PermitPurge(c.actor, bucket, ref.Name, c.found[i])
	}
	if c.Conditions.KeepContent && !c.Conditions.Consent.covers(change.Destroys(turn, ref.Key)) {
		return errs.WouldDestroy
	}
	return permit.Delete(turn, c.actor, ref.Key)
}

// destroyedSources returns the versions in the destination's bucket that deleting
// the sources destroys. Each is there once, and the one that the result replaces is left out.
func (c *composer) destroyedSources(turn *keymap.Turn) []*history.Entry {
	if !c.DeleteSources {
		return nil
	}
	counted := map[keymap.Ref]bool{}
	if replaced := change.Destroys(turn, c.to.key); replaced != nil {
		counted[keymap.Ref{Key: c.to.key, Seq: replaced.Seq}] = true
	}
	var destroyed []*history.Entry
	for i, ref := range c.refs {
		entry := &c.found[i].Entry
		if !ref.ByID() {
			entry = change.Destroys(turn, ref.Key)
		}
		if entry == nil || ref.Bucket != c.Bucket {
			continue
		}
		if exact := (keymap.Ref{Key: ref.Key, Seq: entry.Seq}); !counted[exact] {
			counted[exact] = true
			destroyed = append(destroyed, entry)
		}
	}
	return destroyed
}

// deleteLatestSources deletes the sources that were named without a version id. It spares the destination, whose
// latest version is now the result.
func (c *composer) deleteLatestSources(turn *keymap.Turn) {
	done := map[keymap.Key]bool{c.to.key: true}
	for _, ref := range c.refs {
		if !ref.ByID() && !done[ref.Key] {
			done[ref.Key] = true
			change.Delete(turn, c.actor, ref.Key, "composed into "+c.Bucket+"/"+c.Key)
		}
	}
}

// purgeNamedSources purges the sources that were named by a version id.
func (c *composer) purgeNamedSources(turn *keymap.Turn) error {
	entries, taken := map[keymap.Key][]history.Entry{}, map[keymap.Ref]bool{}
	for i, ref := range c.refs {
		// The first step may have replaced a null source, even with the result itself.
		exact := keymap.Ref{Key: ref.Key, Seq: c.found[i].Seq}
		now := turn.Version(ref)
		if ref.ByID() && now != nil && now.Seq == exact.Seq && !taken[exact] {
			entries[ref.Key] = append(entries[ref.Key], now.Entry)
			taken[exact] = true
		}
	}
	for key, purged := range entries {
		change.Purge(turn, key, purged, "composed into "+c.Bucket+"/"+c.Key)
	}
	return nil
}
