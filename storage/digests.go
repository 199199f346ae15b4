package storage

import (
	"bytes"
	"context"
	"encoding/hex"
	"fmt"
	"io"
	"strings"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/errs"
	"cairn/storage/internal/blob"
)

// Digests are what a writer says its bytes add up to. A wrong one stores nothing.
type Digests struct {
	MD5 []byte
	// Algorithm is computed and kept with the content.
	Algorithm checksum.Algorithm
	// Value gives the expected checksum, or "" for none. It is called after the
	// body's end, since it may come in a trailer.
	Value func() string
}

// watch returns a reader to use in place of body, and a function that describes
// what was read, or refuses it.
func (d Digests) watch(body io.Reader) (io.Reader, func(blob.Digest) (Part, error)) {
	running := d.Algorithm.New()
	if running != nil {
		body = io.TeeReader(body, running)
	}
	return body, func(digest blob.Digest) (Part, error) {
		part := Part{Size: digest.Size, ETag: hex.EncodeToString(digest.MD5[:]), CRC32C: digest.CRC32C}
		if d.MD5 != nil && !bytes.Equal(d.MD5, digest.MD5[:]) {
			return part, fmt.Errorf("%w (MD5)", errs.BadDigest)
		}
		if running == nil {
			return part, nil
		}
		part.Checksum = d.Algorithm.Of(running.Sum(nil))
		return part, d.compare(part.Checksum)
	}
}

// compare refuses if the writer expects another checksum than the one computed.
func (d Digests) compare(computed checksum.Sum) error {
	if d.Value == nil {
		return nil
	}
	expected := checksum.Sum{Algorithm: d.Algorithm, Value: d.Value()}
	switch {
	case expected.Value == "", expected == computed:
		return nil
	case !expected.WellFormed():
		return fmt.Errorf("%w: it is not a %s in base64", errs.InvalidChecksum, d.Algorithm)
	}
	return fmt.Errorf("%w (%s)", errs.BadDigest, d.Algorithm)
}

// Verify checks bytes that are not going to be stored as content, such as a request's XML.
func (d Digests) Verify(data []byte) error {
	body, describe := d.watch(bytes.NewReader(data))
	digest, err := blob.DigestAll(body)
	if err != nil {
		return err
	}
	_, err = describe(digest)
	return err
}

// Source is all or part of a stored version.
type Source struct {
	Ref
	// Offset and Length select a range, unless Length is 0.
	Offset, Length int64
	Conditions     ReadConditions
}

// digestSource returns a source with its size and digests. It reads the bytes only if a digest that is needed is
// not on record.
func (s *Store) digestSource(ctx context.Context, actor access.Actor, source Source, algorithm checksum.Algorithm, needMD5 bool) (*Object, Part, error) {
	reader, err := s.Open(ctx, actor, source.Ref)
	if err != nil {
		return nil, Part{}, err
	}
	defer reader.Close()
	if err := source.Conditions.check(&reader.Version); err != nil {
		return nil, Part{}, err
	}
	if source.Length == 0 {
		source.Offset, source.Length = 0, reader.Size
	}
	if source.Offset > 0 && source.Offset >= reader.Size {
		return nil, Part{}, fmt.Errorf("%w, which has %d bytes", errs.RangeBeyondSource, reader.Size)
	}
	if source.Offset < 0 || source.Length < 0 || source.Length > reader.Size-source.Offset {
		return nil, Part{}, errs.Invalid("the range does not lie within the source, which has %d bytes", reader.Size)
	}
	if part, known := recorded(&reader.Version, algorithm, needMD5); known && source.Length == reader.Size {
		return reader.Object, part, nil
	}
	if err := reader.Limit(source.Offset, source.Length); err != nil {
		return nil, Part{}, err
	}
	body, describe := Digests{Algorithm: algorithm}.watch(reader)
	digest, err := blob.DigestAll(body)
	if err != nil {
		return nil, Part{}, err
	}
	part, err := describe(digest)
	return reader.Object, part, err
}

// recorded returns a version's stored digests, and whether they include all that is asked for. A multipart or
// composite ETag is not an MD5.
func recorded(version *Version, algorithm checksum.Algorithm, needMD5 bool) (part Part, known bool) {
	part = Part{Size: version.Size, ETag: version.ETag, CRC32C: version.CRC32C}
	if algorithm == checksum.CRC32C {
		part.Checksum = checksum.OfCRC32C(version.CRC32C)
	} else if algorithm == version.Checksum.Algorithm && !version.Checksum.Composite() {
		part.Checksum = version.Checksum
	}
	return part, part.Checksum.Algorithm == algorithm && (!needMD5 || !strings.Contains(version.ETag, "-"))
}
