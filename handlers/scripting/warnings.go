package scripting

import (
	"fmt"

	"github.com/dustin/go-humanize/english"

	"cairn/storage/recovery"
	"cairn/storage/typed"
)

func warnings(job *recovery.Job) []string {
	found := []string{}
	warn := func(applies bool, text string) {
		if applies {
			found = append(found, text)
		}
	}
	anyLost := job.Plan[recovery.Lost].Files > 0
	warn(anyLost && job.SoftDeleted, "Some files cannot be recovered: the versions needed have been erased for good.")
	warn(anyLost && !job.SoftDeleted, "Some files cannot be recovered: the versions needed have been removed from their histories.")
	warn(job.MoreRecoverable, `More can be recovered, from soft-deleted versions. To use them, add --soft-deleted, or "soft_deleted": true to a request.`)
	warn(job.Kind == recovery.Undelete && job.Plan[recovery.Reinstated].Files > 0,
		"Some files get only their history back. Those that were deleted earlier stay deleted: to bring them back too, undelete again with an earlier start, or with none.")
	warn(job.Plan[recovery.Public].Files > 0, "Some files become public: anyone can open them.")
	warn(job.Destroys() && job.KeptFor == 0, "Some content is destroyed for good.")
	warn(job.Destroys() && job.KeptFor > 0, "Some content is soft-deleted. It can be brought back for "+typed.Period(job.KeptFor)+".")
	warn(job.Kind == recovery.Rollback && job.UndoNeedsSoftDeleted() && job.Work.Files > 0,
		"Versioning is not enabled, so what the rollback replaces or deletes can be brought back only for "+typed.Period(job.KeptFor)+".")
	warn(job.Unrecorded, "The bucket's record does not go back that far, so files may be missing without being listed as lost.")
	planned := job.State != recovery.Planning && job.State != recovery.Failed
	warn(planned && job.Work.Files == 0 && !job.MoreRecoverable, "Nothing to change was found. If you expected something, check the folder, the times and the person.")
	return found
}

// Loss says what someone agrees to by starting a job that removes content. It goes on from "the job".
func Loss(job *recovery.Job) string {
	versions := english.Plural(int(job.Plan[recovery.Destroys].Files), "version", "")
	if job.KeptFor == 0 {
		return fmt.Sprintf("destroys %s for good", versions)
	}
	return fmt.Sprintf("removes %s, which can then be brought back only for %s", versions, typed.Period(job.KeptFor))
}
