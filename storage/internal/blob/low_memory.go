package blob

import (
	"crypto/md5"
	"hash/crc32"
	"io"
	"sync"

	"golang.org/x/sync/semaphore"
)

const (
	// fastTransfers is how many transfers at once may each use about a block of memory. That many are enough to
	// keep every core busy.
	fastTransfers = 32
	// pieceSize is the memory that each transfer beyond fastTransfers uses. It divides BlockSize.
	pieceSize = 128 << 10
)

var (
	fastSlots = semaphore.NewWeighted(fastTransfers)
	pieces    = sync.Pool{New: func() any { return new([pieceSize]byte) }}
)

// copyInPieces does what copyAndDigest does, with one small buffer and no second goroutine.
func copyInPieces(to io.Writer, from io.Reader) (digest Digest, err error) {
	hash := md5.New()
	buffer := pieces.Get().(*[pieceSize]byte)
	defer pieces.Put(buffer)
	for ended := false; !ended; {
		var piece []byte
		if piece, ended, err = Fill(from, buffer[:]); err != nil {
			return digest, err
		}
		digest.add(piece)
		hash.Write(piece)
		if _, err = to.Write(piece); err != nil {
			return digest, err
		}
	}
	digest.MD5 = [md5.Size]byte(hash.Sum(nil))
	return digest, nil
}

// blockScan is the result of reading one block a piece at a time: whether the block passed its checksum,
// and the running CRC after each piece.
type blockScan struct {
	passed bool
	block  int64
	crcs   [BlockSize/pieceSize + 1]uint32
}

// loadPiece is load for a buffer that is smaller than a block. It first reads the whole block to verify it.
// Then it reads the piece again, and checks that the piece has not changed since.
func (r *Reader) loadPiece(index int64) error {
	r.block = nil
	start := index * pieceSize
	block := start / BlockSize
	place := start % BlockSize / pieceSize
	if !r.scan.passed || r.scan.block != block {
		if err := r.scanBlock(block); err != nil {
			return err
		}
	}
	piece, err := r.fill(start)
	if err != nil {
		return err
	}
	if crc32.Update(r.scan.crcs[place], castagnoli, piece) != r.scan.crcs[place+1] {
		return r.mismatch(block)
	}
	r.block, r.index = piece, index
	return nil
}

func (r *Reader) scanBlock(block int64) error {
	*r.scan = blockScan{block: block}
	var crc uint32
	for place, start := 1, block*BlockSize; start < min((block+1)*BlockSize, r.blob.Size); place, start = place+1, start+pieceSize {
		piece, err := r.fill(start)
		if err != nil {
			return err
		}
		crc = crc32.Update(crc, castagnoli, piece)
		r.scan.crcs[place] = crc
	}
	err := r.compare(block, crc)
	r.scan.passed = err == nil
	return err
}
