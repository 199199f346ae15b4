//go:build record

package recorder

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"hash"
	"hash/crc32"
	"hash/crc64"
	"strings"

	"github.com/cespare/xxhash/v2"
	"github.com/zeebo/xxh3"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/storagetest/must"
	"cairn/storage/valid"
)

const (
	// A blob of inRow bytes is kept in the database, one of inFile is not, and one of twoBlocks has two checksums.
	inRow, inFile, twoBlocks = 4096, 4097, 1<<20 + 100

	formerPrefix = "former"
)

var algorithms = map[string]func() hash.Hash{
	"crc32":     func() hash.Hash { return crc32.NewIEEE() },
	"crc32c":    func() hash.Hash { return crc32.New(crc32.MakeTable(crc32.Castagnoli)) },
	"crc64nvme": func() hash.Hash { return crc64.New(crc64.MakeTable(0x9a6c9329ac4bc9b5)) },
	"sha1":      sha1.New,
	"sha256":    sha256.New,
	"sha512":    sha512.New,
	"md5":       md5.New,
	"xxhash64":  func() hash.Hash { return xxhash.New() },
	"xxhash3":   func() hash.Hash { return xxh3.New() },
	"xxhash128": func() hash.Hash { return xxh3.New128() },
}

func rawSum(algorithm, content string) []byte {
	sum := algorithms[algorithm]()
	sum.Write([]byte(content))
	return sum.Sum(nil)
}

func checksumOf(algorithm, content string) string {
	return base64.StdEncoding.EncodeToString(rawSum(algorithm, content))
}

// content is a bucket that never had versioning, with each kind of blob, key and description.
func (r *recorder) content() {
	b := r.newBucket("content", "")
	b.put("empty", "")
	b.put("in-row", text("a row", inRow))
	b.put("in-file", text("replaced", inFile))
	b.put("in-file", text("a file", inFile))
	b.put("two-blocks", text("two blocks", twoBlocks))
	gone := b.put("gone", text("gone", inFile))
	b.delete(gone.key)
	b.forget(gone)
	for _, key := range []string{"folder/", "a//b", "a/../b", "tab\tquote'\"\\ +%&<", "日本語/مرحبا.txt", "e\u0301", "\u00e9", strings.Repeat("k", valid.MaxKeyBytes)} {
		b.put(key, key)
	}
	b.put("described", "{}", headers{
		"Content-Type": "application/json", "Content-Encoding": "br", "Content-Language": "fr", "Cache-Control": "max-age=60",
		"Content-Disposition": `attachment; filename="a.json"`, "Expires": "Wed, 01 Jan 2031 00:00:00 GMT", "X-Amz-Meta-Author": "Ada",
		"X-Amz-Storage-Class": "STANDARD_IA",
	})
	for name := range algorithms {
		b.put("checksums/"+name, text(name, 50), headers{"X-Amz-Checksum-" + name: checksumOf(name, text(name, 50))})
	}
	b.expectAll()
	r.served(probe{S3: "GET /content?list-type=2&prefix=described", As: "ada", Fields: fields{}.Add("Contents/StorageClass", "STANDARD_IA")})
	r.served(probe{S3: "GET /content?list-type=2&prefix=checksums/sha512", As: "ada", Fields: fields{}.Add("Contents/ChecksumAlgorithm", "SHA512")})
	r.served(probe{S3: "GET /content?versioning", As: "ada", Fields: fields{"Status": {}}})
	r.served(probe{S3: "GET /content/two-blocks", As: "ada", Header: headers{"Range": "bytes=1048570-"}, SHA256: digest(text("two blocks", twoBlocks)[1048570:])})
}

// formerBlobStore leaves a blob in an S3 store, as a site does that has since moved to a directory.
func (r *recorder) formerBlobStore() {
	r.blobStore = harness.StartBlobStore(r.t)
	address := must.Get(storage.ParseBlobURL(r.blobStore.URLOf(formerPrefix), storage.BlobCredentials{AccessKey: r.blobStore.Key.ID, SecretKey: r.blobStore.Key.Secret}))(r.t)
	r.open(r.site, storage.S3Stores{Current: &address})
	b := r.newBucket("elsewhere", "")
	b.put("in-s3", text("an object", inFile))
	b.expectAll()
	r.open(r.site, storage.S3Stores{Former: []storage.BlobAddress{address}})
	r.Env = r.blobStore.FormerEnv(formerPrefix)
}
