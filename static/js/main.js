// Every page works without these scripts; each adds to the markup that asks for it.
import { enhanceCopying } from "./copy.js";
import { enhanceLiveRegion } from "./live.js";
import { enhanceReordering } from "./reorder.js";
import { enhanceSelection } from "./selection.js";
import { localiseTimes } from "./times.js";
import { enhanceUploads } from "./upload.js";

localiseTimes();
enhanceCopying();
enhanceLiveRegion();
enhanceReordering();
enhanceSelection();
enhanceUploads();
