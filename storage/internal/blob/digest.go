package blob

import (
	"crypto/md5"
	"encoding/binary"
	"hash/crc32"
	"io"
	"sync"
)

const (
	// BlockSize is how many bytes one stored checksum covers.
	BlockSize = 1 << 20
	// chunkSize divides BlockSize, so that no chunk straddles two blocks.
	chunkSize      = 256 << 10
	chunksInFlight = 3
)

var (
	castagnoli = crc32.MakeTable(crc32.Castagnoli)
	chunks     = sync.Pool{New: func() any { return new([chunkSize]byte) }}
)

// Digest describes a blob's bytes.
type Digest struct {
	Size   int64
	MD5    [md5.Size]byte
	CRC32C uint32
	// BlockCRCs holds a big-endian CRC32C for each block.
	BlockCRCs []byte
}

// DigestOf describes bytes that fit in one block.
func DigestOf(data []byte) Digest {
	digest := Digest{MD5: md5.Sum(data)}
	digest.add(data)
	return digest
}

func (d *Digest) add(chunk []byte) {
	if len(chunk) == 0 {
		return
	}
	if d.Size%BlockSize == 0 {
		d.BlockCRCs = append(d.BlockCRCs, 0, 0, 0, 0)
	}
	last := d.BlockCRCs[len(d.BlockCRCs)-crc32.Size:]
	binary.BigEndian.PutUint32(last, crc32.Update(binary.BigEndian.Uint32(last), castagnoli, chunk))
	d.CRC32C = crc32.Update(d.CRC32C, castagnoli, chunk)
	d.Size += int64(len(chunk))
}

// DigestAll describes a stream, and keeps none of it.
func DigestAll(from io.Reader) (Digest, error) { return copyAndDigest(io.Discard, from) }

// copyAndDigest copies a stream while another goroutine computes its MD5, which
// is the slowest step of an upload.
func copyAndDigest(to io.Writer, from io.Reader) (digest Digest, err error) {
	if !fastSlots.TryAcquire(1) {
		return copyInPieces(to, from)
	}
	defer fastSlots.Release(1)
	toHash := make(chan []byte, chunksInFlight-2)
	sum := make(chan [md5.Size]byte)
	go func() {
		hash := md5.New()
		for chunk := range toHash {
			hash.Write(chunk)
			chunks.Put((*[chunkSize]byte)(chunk[:chunkSize]))
		}
		sum <- [md5.Size]byte(hash.Sum(nil))
	}()
	defer func() {
		close(toHash)
		digest.MD5 = <-sum
	}()
	for ended := false; !ended; {
		chunk := chunks.Get().(*[chunkSize]byte)[:]
		if chunk, ended, err = Fill(from, chunk); err != nil {
			return digest, err
		}
		digest.add(chunk)
		if _, err = to.Write(chunk); err != nil {
			return digest, err
		}
		toHash <- chunk
	}
	return digest, nil
}

// Fill reads until buffer is full or the stream ends. Unlike io.ReadFull it
// tells a clean end from a stream that itself reports io.ErrUnexpectedEOF.
func Fill(from io.Reader, buffer []byte) (filled []byte, ended bool, err error) {
	var total int
	for total < len(buffer) && err == nil {
		var n int
		n, err = from.Read(buffer[total:])
		total += n
	}
	if err == io.EOF { // A wrapped io.EOF is not a clean end.
		return buffer[:total], true, nil
	}
	return buffer[:total], false, err
}
