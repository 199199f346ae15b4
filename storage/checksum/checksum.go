// Package checksum computes and joins the checksums that S3 clients ask for.
package checksum

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/binary"
	"hash"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"github.com/cespare/xxhash/v2"
	"github.com/minio/crc64nvme"
	"github.com/zeebo/xxh3"
)

// Algorithm is a checksum algorithm, by its name in S3.
type Algorithm string

// The algorithms.
const (
	CRC32     Algorithm = "CRC32"
	CRC32C    Algorithm = "CRC32C"
	CRC64NVME Algorithm = "CRC64NVME"
	SHA1      Algorithm = "SHA1"
	SHA256    Algorithm = "SHA256"
	SHA512    Algorithm = "SHA512"
	MD5       Algorithm = "MD5"
	XXHash64  Algorithm = "XXHASH64"
	XXHash3   Algorithm = "XXHASH3"
	XXHash128 Algorithm = "XXHASH128"
)

// Algorithms lists them all.
var Algorithms = []Algorithm{CRC32, CRC32C, CRC64NVME, SHA1, SHA256, SHA512, MD5, XXHash64, XXHash3, XXHash128}

// Parse accepts a name in any letter case.
func Parse(name string) (Algorithm, bool) {
	algorithm := Algorithm(strings.ToUpper(name))
	return algorithm, slices.Contains(Algorithms, algorithm)
}

// New starts a checksum. It returns nil for an unknown algorithm.
func (a Algorithm) New() hash.Hash {
	switch a {
	case CRC32:
		return crc32.NewIEEE()
	case CRC32C:
		return crc32.New(crc32.MakeTable(crc32.Castagnoli))
	case CRC64NVME:
		return crc64nvme.New()
	case SHA1:
		return sha1.New()
	case SHA256:
		return sha256.New()
	case SHA512:
		return sha512.New()
	case MD5:
		return md5.New()
	case XXHash64:
		return xxhash.New()
	case XXHash3:
		return xxh3.New()
	case XXHash128:
		return xxh3.New128()
	}
	return nil
}

// Of wraps a finished digest.
func (a Algorithm) Of(digest []byte) Sum {
	return Sum{Algorithm: a, Value: base64.StdEncoding.EncodeToString(digest)}
}

// OfNothing returns the checksum of no bytes.
func (a Algorithm) OfNothing() Sum { return a.Of(a.New().Sum(nil)) }

// OfCRC32C wraps a CRC32C.
func OfCRC32C(crc uint32) Sum { return CRC32C.Of(binary.BigEndian.AppendUint32(nil, crc)) }

// Sum is a checksum as S3 writes it. Its zero value is no checksum.
type Sum struct {
	Algorithm Algorithm `json:"algorithm"`
	// Value is in base64, followed by -N if it is composite.
	Value string `json:"value"`
}

// Composite reports whether s is a checksum of the parts' checksums, rather than of the bytes.
func (s Sum) Composite() bool { return strings.Contains(s.Value, "-") }

// Bare returns the checksum without the count of parts that ends a composite one.
func (s Sum) Bare() Sum {
	s.Value, _, _ = strings.Cut(s.Value, "-")
	return s
}

// WellFormed reports whether the value is a digest of the algorithm's size, in base64.
func (s Sum) WellFormed() bool {
	digest, err := base64.StdEncoding.DecodeString(s.Value)
	return err == nil && len(digest) == s.Algorithm.New().Size()
}

func (s Sum) digest() []byte {
	digest, _ := base64.StdEncoding.DecodeString(s.Value) // Only Of makes the sums that are joined.
	return digest
}

// Composite returns the checksum of the parts' checksums.
func (a Algorithm) Composite(parts []Sum) Sum {
	all := a.New()
	for _, part := range parts {
		all.Write(part.digest())
	}
	sum := a.Of(all.Sum(nil))
	sum.Value += "-" + strconv.Itoa(len(parts))
	return sum
}
