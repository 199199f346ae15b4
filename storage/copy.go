package storage

import (
	"cmp"
	"context"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// CopyRequest describes a copy. Copying an old version onto its own key restores
// it, and copying the latest onto itself with new Metadata edits that.
type CopyRequest struct {
	From        Ref
	Bucket, Key string
	// Metadata replaces the source's, unless it is nil.
	Metadata *Metadata
	// StorageClass replaces the source's, and that in Metadata, unless it is nil.
	StorageClass *string
	// Tags replace the source's, unless they are nil.
	Tags map[string]string
	ACL  access.ACL
	// KeepACL takes the source's ACL instead, if the actor could have set it there and here.
	KeepACL bool
	// Private leaves out every grant to everyone. If the copy undeletes its key, the key's other versions lose theirs too.
	Private bool
	// Algorithm asks for a checksum. The content is read only if the source lacks it.
	Algorithm        checksum.Algorithm
	Conditions       Conditions
	SourceConditions ReadConditions
}

// Copied is the result of a copy.
type Copied struct {
	Written
	Source Version
	// SourceVersioning is the state of the source's bucket.
	SourceVersioning history.Versioning
}

// Copy makes a new version that shares the source's content.
func (s *Store) Copy(ctx context.Context, actor access.Actor, request CopyRequest) (*Copied, error) {
	copier, err := newCopier(actor, request)
	if err != nil {
		return nil, err
	}
	if request.Algorithm != "" {
		if err := s.MayWrite(ctx, actor, request.Bucket, request.Key); err != nil {
			return nil, err
		}
		source, part, err := s.digestSource(ctx, actor, Source{Ref: request.From}, request.Algorithm, false)
		if err != nil {
			return nil, err
		}
		// The copy must be of the very version whose checksum was computed.
		copier.from.Seq = source.Seq
		copier.from.Null = false
		copier.checksum = part.Checksum
	}
	if err := s.submitCopy(ctx, copier.op()); err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	return &copier.result, nil
}

// copier is one copy on its way through the write path.
type copier struct {
	actor    access.Actor
	from     keymap.Ref
	to       destination
	metadata *Metadata
	class    *string
	tags     map[string]string
	keepACL  bool
	private  bool
	checksum checksum.Sum
	expect   ReadConditions
	result   Copied
}

func newCopier(actor access.Actor, request CopyRequest) (*copier, error) {
	from, err := request.From.parse()
	if err != nil {
		return nil, err
	}
	if err := valid.KeyIn(request.Bucket, request.Key); err != nil {
		return nil, err
	}
	if err := checkTags(request.Tags, maxObjectTags); err != nil {
		return nil, err
	}
	if err := checkACL(request.ACL); err != nil {
		return nil, err
	}
	c := &copier{actor: actor, from: from, class: request.StorageClass, tags: request.Tags, keepACL: request.KeepACL, expect: request.SourceConditions}
	c.private = request.Private
	c.to = destination{key: keymap.Key{Bucket: request.Bucket, Name: request.Key}, conditions: request.Conditions, acl: request.ACL}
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
	if err := permit.Read(c.actor, turn.Bucket(c.from.Bucket), c.from, source); err != nil {
		return err
	}
	if source.SoftDeletion != nil {
		if err := permit.OnKey(c.actor, access.RecoverSoftDeleted, turn.Bucket(c.from.Bucket), c.from.Name); err != nil {
			return err
		}
	}
	c.to.source = source.Seq
	if err := c.to.permit(turn, c.actor); err != nil {
		return err
	}
	if err := c.expect.check(source); err != nil {
		return err
	}
	if err := turn.AdmitContent(); err != nil {
		return err
	}
	if err := change.ChargeWrite(turn, c.to.key, source.Size); err != nil {
		return err
	}
	version := change.CopyOf(source)
	if c.from.Key == c.to.key {
		version = change.RestoreOf(turn, c.to.key, source)
	}
	version.ACL = c.to.acl // A copy loses its source's ACL, unless the request asks to keep it.
	if c.keepACL && change.MayKeepACL(c.actor, turn.Bucket(c.from.Bucket), source, turn.Bucket(c.to.key.Bucket)) {
		version.ACL = change.InheritedACL(c.actor, source)
	}
	if c.private {
		if err := c.keepPrivate(turn, &version); err != nil {
			return err
		}
	}
	version.Checksum = cmp.Or(c.checksum, version.Checksum)
	if c.tags != nil {
		version.Tags = c.tags
	}
	if c.metadata != nil {
		version.Metadata = *c.metadata
	}
	if c.class != nil {
		version.Metadata.StorageClass = *c.class
	}
	detail := "copied from " + c.from.Bucket + "/" + c.from.Name
	if c.from.Key == c.to.key {
		detail = "copied from version " + source.VersionID()
	}
	c.result = Copied{Written: *c.to.write(turn, c.actor, version, detail), Source: *source, SourceVersioning: turn.Bucket(c.from.Bucket).Versioning}
	return nil
}

func (c *copier) keepPrivate(turn *keymap.Turn, version *Version) error {
	version.ACL = version.ACL.Private()
	version.Unpublished = true
	key := c.to.key
	if !turn.Head(key).Deleted() {
		return nil
	}
	return change.MakePrivate(turn, c.actor, turn.Bucket(key.Bucket), []string{key.Name})
}
