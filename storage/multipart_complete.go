package storage

import (
	"context"
	"crypto/md5"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/errs"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
)

// MinPartBytes is the least size of every part but the last.
const MinPartBytes = 5 << 20

// Completion says how to finish an upload.
type Completion struct {
	// Parts each give a Number, an ETag, and optionally a Checksum.
	Parts []Part
	// Checksum and Size, where given, must be those of the finished object.
	Checksum   checksum.Sum
	Size       *int64
	Conditions Conditions
	// AnyPartSize lifts MinPartBytes, and closes the gaps between the parts' numbers.
	AnyPartSize bool
}

// CompleteUpload joins the parts into a version, and copies nothing. Repeating
// it gives the same version, so that a client can retry after losing the reply.
func (s *Store) CompleteUpload(ctx context.Context, actor access.Actor, ref UploadRef, completion Completion) (*Written, error) {
	key, id, err := ref.parse()
	if err != nil {
		return nil, err
	}
	completion.Parts = lastOfEach(completion.Parts)
	var written *Written
	err = s.changeUpload(ctx, actor, access.PutObject, ref, nil, func(turn *keymap.Turn, upload *Upload) (err error) {
		if upload != nil {
			written, err = completion.finish(turn, actor, destination{key: key, conditions: completion.Conditions, acl: upload.ACL}, upload)
			return err
		}
		version, err := turn.Completed(key, id)
		if err != nil {
			return err
		}
		if version == nil || version.ETag != multipartETag(completion.Parts) {
			return errs.NoSuchUpload
		}
		written = &Written{Version: *version, Versioning: turn.Bucket(key.Bucket).Versioning, rules: turn.Bucket(key.Bucket).Expiry}
		return nil
	})
	return written, err
}

func (c Completion) finish(turn *keymap.Turn, actor access.Actor, to destination, upload *Upload) (*Written, error) {
	if err := to.permit(turn, actor); err != nil {
		return nil, err
	}
	uploaded, err := turn.Parts(upload, MaxParts)
	if err != nil {
		return nil, err
	}
	parts, err := c.choose(uploaded)
	if err != nil {
		return nil, err
	}
	var joined joiner
	for _, part := range parts {
		joined.add(part.Content, part.Size, part.CRC32C)
	}
	if c.Size != nil && *c.Size != joined.size {
		return nil, fmt.Errorf("%w: the parts add up to %d bytes, not %d", errs.SizeMismatch, joined.size, *c.Size)
	}
	version := Version{Metadata: upload.Metadata, Tags: upload.Tags, ACL: upload.ACL, Assembly: &Assembly{Upload: upload.ID.String(), Parts: parts}}
	version.ETag = multipartETag(parts)
	if version.Checksum, err = c.checksumOf(upload, parts, joined.crc32c); err != nil {
		return nil, err
	}
	// The bytes were charged to the quota as parts, so only the object itself is counted now.
	if err := change.ChargeWrite(turn, to.key, 0); err != nil {
		return nil, err
	}
	if err := joined.into(turn, &version); err != nil {
		return nil, err
	}
	return to.write(turn, actor, version, "multipart upload"), turn.DropUpload(upload)
}

// lastOfEach drops a part if the next one has the same number. A client that sent a part again may list it twice,
// and the later one counts.
func lastOfEach(parts []Part) (kept []Part) {
	for i, part := range parts {
		if i+1 == len(parts) || parts[i+1].Number != part.Number {
			kept = append(kept, part)
		}
	}
	return kept
}

// choose returns the uploaded parts that the completion lists.
func (c Completion) choose(uploaded []Part) ([]Part, error) {
	if len(c.Parts) == 0 {
		return nil, errs.Invalid("at least one part is needed")
	}
	chosen := make([]Part, len(c.Parts))
	for i, listed := range c.Parts {
		if i > 0 && listed.Number <= c.Parts[i-1].Number {
			return nil, errs.InvalidPartOrder
		}
		at, found := slices.BinarySearchFunc(uploaded, listed.Number, func(p Part, number int) int { return p.Number - number })
		if !found || uploaded[at].ETag != strings.Trim(listed.ETag, `"`) || listed.Checksum.Value != "" && listed.Checksum != uploaded[at].Checksum {
			return nil, fmt.Errorf("%w (part %d)", errs.InvalidPart, listed.Number)
		}
		chosen[i] = uploaded[at]
	}
	if c.AnyPartSize {
		for i := range chosen {
			chosen[i].Number = i + 1
		}
		return chosen, nil
	}
	for _, part := range chosen[:len(chosen)-1] {
		if part.Size < MinPartBytes {
			return nil, fmt.Errorf("%w (part %d has %d bytes)", errs.PartTooSmall, part.Number, part.Size)
		}
	}
	return chosen, nil
}

// checksumOf returns the object's checksum, and refuses if the completion expects another.
func (c Completion) checksumOf(upload *Upload, parts []Part, crc32c uint32) (checksum.Sum, error) {
	if upload.Algorithm == "" {
		return c.unannouncedChecksum(parts, crc32c)
	}
	sum := compositeChecksum(upload.Algorithm, parts)
	if upload.FullObject {
		sum = fullChecksum(upload.Algorithm, parts, crc32c)
	}
	if c.Checksum.Value != "" && !c.expects(sum) {
		return sum, fmt.Errorf("%w (%s)", errs.BadDigest, c.Checksum.Algorithm)
	}
	return sum, nil
}

// unannouncedChecksum handles a checksum in the completion of an upload that chose no algorithm.
// Amazon ignores it. Cairn keeps one that the parts confirm, and refuses only if they prove that
// the bytes are not those that the client meant.
func (c Completion) unannouncedChecksum(parts []Part, crc32c uint32) (checksum.Sum, error) {
	if c.Checksum.Value == "" {
		return checksum.Sum{}, nil
	}
	full := fullChecksum(c.Checksum.Algorithm, parts, crc32c)
	composite := compositeChecksum(c.Checksum.Algorithm, parts)
	switch {
	case c.expects(full):
		return full, nil
	case c.expects(composite):
		return composite, nil
	case full.Value != "" && !c.Checksum.Composite():
		return checksum.Sum{}, fmt.Errorf("%w (%s)", errs.BadDigest, c.Checksum.Algorithm)
	}
	return checksum.Sum{}, nil
}

// expects allows for a client that leaves the count of parts off a composite checksum.
func (c Completion) expects(sum checksum.Sum) bool {
	return c.Checksum == sum || c.Checksum == sum.Bare()
}

// fullChecksum returns the checksum of the parts' bytes, or none if that would take reading them.
func fullChecksum(algorithm checksum.Algorithm, parts []Part, crc32c uint32) checksum.Sum {
	if algorithm == checksum.CRC32C {
		return checksum.OfCRC32C(crc32c)
	}
	sums, sizes := checksumsOfParts(algorithm, parts)
	if sums == nil || !algorithm.Joinable() {
		return checksum.Sum{}
	}
	return algorithm.Join(sums, sizes)
}

// compositeChecksum returns the checksum of the parts' checksums, or none if a part lacks one.
func compositeChecksum(algorithm checksum.Algorithm, parts []Part) checksum.Sum {
	sums, _ := checksumsOfParts(algorithm, parts)
	if sums == nil {
		return checksum.Sum{}
	}
	return algorithm.Composite(sums)
}

// checksumsOfParts returns nothing unless every part has a checksum of the algorithm.
func checksumsOfParts(algorithm checksum.Algorithm, parts []Part) (sums []checksum.Sum, sizes []int64) {
	for _, part := range parts {
		if part.Checksum.Algorithm != algorithm {
			return nil, nil
		}
		sums = append(sums, part.Checksum)
		sizes = append(sizes, part.Size)
	}
	return sums, sizes
}

// multipartETag is S3's: the MD5 of the parts' MD5s, and their number.
func multipartETag(parts []Part) string {
	all := md5.New()
	for _, part := range parts {
		digest, _ := hex.DecodeString(strings.Trim(part.ETag, `"`)) // A malformed one just fails to match.
		all.Write(digest)
	}
	return fmt.Sprintf("%x-%d", all.Sum(nil), len(parts))
}
