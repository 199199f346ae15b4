package jobs

import (
	"encoding/hex"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// everyField has no field left at zero.
var everyField = recovery.Item{
	Key: "k", Size: 7, Outcome: recovery.Moved, Reason: "r", Public: true, Replaces: true,
	Destroyed: recovery.Tally{Files: 1, Bytes: 2},
	Steps: []recovery.Step{{
		Action: recovery.Import, Bucket: "b", Key: "n", Source: history.Seq{1}, Destroys: history.Seq{2},
		Before: recovery.KeyState{At: history.Seq{3}, Deleted: true},
		After:  recovery.KeyState{At: history.Seq{4}, Deleted: true},
	}},
	Done: true,
}

// storedEveryField was written out by the rules of RFC 8949. Stored plans depend on it, so it never changes.
const storedEveryField = "00" + "81" + "a9" +
	"01616b" + "0207" + "03646d6f7665" + "046172" + "05f5" + "06f5" + "07a201010202" +
	"0881a7" + "0104" + "026162" + "03616e" +
	"0450" + "01000000000000000000000000000000" +
	"0550" + "02000000000000000000000000000000" +
	"06a20150" + "03000000000000000000000000000000" + "02f5" +
	"07a20150" + "04000000000000000000000000000000" + "02f5" +
	"09f5"

func TestAPlanIsStoredByFieldNumbers(t *testing.T) {
	items := []recovery.Item{everyField}
	if got := hex.EncodeToString(must.Get(encodeItems(items))(t)); got != storedEveryField {
		t.Errorf("stored as\n%s, want\n%s", got, storedEveryField)
	}
	read := must.Get(decodeItems(must.Get(hex.DecodeString(storedEveryField))(t)))(t)
	if difference := cmp.Diff(items, read); difference != "" {
		t.Errorf("read back (-want +got):\n%s", difference)
	}
}

func TestEveryFieldOfAPlanHasANumber(t *testing.T) {
	for _, value := range []any{recovery.Item{}, recovery.Step{}, recovery.KeyState{}, recovery.Tally{}} {
		for field := range reflect.TypeOf(value).Fields() {
			if field.Tag.Get("cbor") == "" {
				t.Errorf("%T.%s would be stored under its Go name", value, field.Name)
			}
		}
	}
}

func TestAPlanWithAnUnknownFieldIsRefused(t *testing.T) {
	const withField20 = "00" + "81" + "a2" + "01616b" + "14f5"
	if items, err := decodeItems(must.Get(hex.DecodeString(withField20))(t)); err == nil {
		t.Errorf("it was read as %+v", items)
	}
}

func TestAPlanFromFormatOneIsReadWhole(t *testing.T) {
	// The first release's gob encoding of everyField.
	const stored = "0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c0001" +
		"06526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a00" +
		"0104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d" +
		"7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c" +
		"0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff88000000" +
		"0fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000007a" +
		"ff8c000101016b010e01046d6f7665010172010101010101020104000101010401016201016e01100100000000000000000000000000000001100200" +
		"000000000000000000000000000001011003000000000000000000000000000000010100010110040000000000000000000000000000000101000001" +
		"0100"
	read := must.Get(decodeItems(must.Get(hex.DecodeString(stored))(t)))(t)
	if difference := cmp.Diff([]recovery.Item{everyField}, read); difference != "" {
		t.Errorf("(-want +got):\n%s", difference)
	}
}
