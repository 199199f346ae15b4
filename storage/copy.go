package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

// CopyRequest describes a copy. Copying an old version onto its own key restores
// it, and copying the latest onto itself with new Metadata edits that.
type CopyRequest struct {
	From        Ref
	Bucket, Key string
	// Metadata replaces the source's, unless it is nil.
	Metadata   *Metadata
	Conditions Conditions
}

// Copied is the result of a copy.
type Copied struct {
	Written
	Source Version
}

// Copy makes a new version that shares the source's content.
func (s *Store) Copy(ctx context.Context, actor access.Actor, request CopyRequest) (*Copied, error) {
	job, err := newCopier(actor, request)
	if err != nil {
		return nil, err
	}
	if err := s.keymap.Submit(ctx, job.op()); err != nil {
		return nil, s.explain(ctx, err)
	}
	return &job.result, nil
}

// copier is one copy on its way through the write path.
type copier struct {
	actor    access.Actor
	from     keymap.Ref
	to       destination
	metadata *Metadata
	result   Copied
}

func newCopier(actor access.Actor, request CopyRequest) (*copier, error) {
	from, err := request.From.parse()
	if err != nil {
		return nil, err
	}
	if err := checkKeyIn(request.Bucket, request.Key); err != nil {
		return nil, err
	}
	c := &copier{actor: actor, from: from}
	c.to = destination{key: keymap.Key{Bucket: request.Bucket, Name: request.Key}, conditions: request.Conditions}
	if request.Metadata != nil {
		metadata, err := cleanMetadata(*request.Metadata)
		if err != nil {
			return nil, err
		}
		c.metadata = &metadata
	}
	return c, nil
}

func (c *copier) op() *keymap.Op {
	return &keymap.Op{Actor: c.actor, Keys: []keymap.Key{c.to.key}, Reads: []keymap.Ref{c.from}, Decide: c.decide}
}

func (c *copier) decide(turn *keymap.Turn) error {
	source := turn.Version(c.from)
	if err := permitRead(c.actor, turn.Bucket(c.from.Bucket), c.from, source); err != nil {
		return err
	}
	if err := c.to.permit(turn, c.actor); err != nil {
		return err
	}
	version := *source
	version.ACL = nil
	if c.metadata != nil {
		version.Metadata = *c.metadata
	}
	detail := "copied from " + c.from.Bucket + "/" + c.from.Name
	if c.from.Key == c.to.key {
		detail = "copied from version " + source.VersionID()
	}
	c.result = Copied{Written: *c.to.write(turn, c.actor, version, detail), Source: *source}
	return nil
}
