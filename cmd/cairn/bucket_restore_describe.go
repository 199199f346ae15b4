package main

import (
	"cmp"
	"fmt"

	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// describe says which bucket comes back, with what, and from when.
func (p *restorePlan) describe() string {
	rows := [][]string{
		{"Bucket:", fmt.Sprintf("%s (id %d)", p.Bucket.Name, p.Bucket.ID)},
		{"Deleted:", typed.Echo(p.Bucket.Deleted, p.zone) + ", by " + p.Bucket.DeletedBy.Name},
		{"Restore as:", p.request.Name},
		{"Owner:", cmp.Or(p.owner, removedOwner)},
	}
	if !p.since().IsZero() {
		rows = append(rows, []string{"Removed since:", typed.Echo(p.since(), p.zone)})
	}
	return inColumns(rows) + "\n" + p.describeFiles() + "\n"
}

func (p *restorePlan) describeFiles() string {
	text := "No file comes back.\n"
	if p.Job.Work.Files > 0 {
		text = inColumns(describePlan(p.Job, recovery.Public))
	}
	if p.Job.Plan[recovery.Reinstated].Files > 0 {
		text += fmt.Sprintf("\nWhat was deleted before the bucket was emptied stays deleted. To bring that back too, run afterwards: cairn undelete %s\n", p.request.Name)
	}
	if left := p.Bucket.Usage.SoftDeleted - p.Job.Reinstates.Files; left > 0 {
		text += fmt.Sprintf("\nIt leaves out %s. To reach further back, give an earlier --since, or run afterwards: cairn undelete %s --soft-deleted\n",
			countOf(left, "soft-deleted version"), p.request.Name)
	}
	return text
}

func (p *restorePlan) describePublic() string {
	switch {
	case !p.WasPublic:
		return ""
	case p.request.Public:
		return "What was public is public again: anyone can open it.\n"
	}
	return "Nothing is public again: without --public, the grants to everyone are taken away.\n"
}

func (p *restorePlan) describeDryRun() string {
	text := p.describePublic()
	if p.activeRules() > 0 {
		text += "Its expiry rules would be switched off.\n"
	}
	if err := p.obstacle(); err != nil {
		text += fmt.Sprintf("It cannot be restored yet, because %v.\n", err)
	}
	return text + "Nothing was changed.\n"
}

func (p *restorePlan) describeResult() string {
	text := fmt.Sprintf("Restored the bucket %s, with its settings and grants.\n", p.request.Name) + p.describePublic()
	if p.activeRules() > 0 {
		text += "Its expiry rules were switched off, since one of them may have emptied it. Its owner can switch them on under Settings.\n"
	}
	return text
}
