package checksum

import (
	"encoding/hex"
	"math/rand/v2"
	"testing"
)

func sumOf(a Algorithm, data []byte) Sum {
	hash := a.New()
	hash.Write(data)
	return a.Of(hash.Sum(nil))
}

func TestCRCsGiveTheirPublishedCheckValues(t *testing.T) {
	for algorithm, want := range map[Algorithm]string{CRC32: "cbf43926", CRC32C: "e3069283", CRC64NVME: "ae8b14860a799888"} {
		if got := hex.EncodeToString(sumOf(algorithm, []byte("123456789")).digest()); got != want {
			t.Errorf("%s gives %s, want %s", algorithm, got, want)
		}
	}
}

func TestJoinedCRCsEqualTheCRCOfTheJoinedBytes(t *testing.T) {
	random := rand.NewChaCha8([32]byte{1})
	for _, algorithm := range []Algorithm{CRC32, CRC32C, CRC64NVME} {
		var content []byte
		var parts []Sum
		sizes := []int64{0, 1, 0, 255, 65536, 7, 1<<20 + 3}
		for i, size := range sizes {
			part := make([]byte, size)
			_, _ = random.Read(part)
			content = append(content, part...)
			parts = append(parts, sumOf(algorithm, part))
			if got, want := algorithm.Join(parts, sizes[:i+1]), sumOf(algorithm, content); got != want {
				t.Errorf("after %d parts: got %v, want %v", i+1, got, want)
			}
		}
	}
}
