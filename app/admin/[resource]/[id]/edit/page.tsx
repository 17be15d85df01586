import { adminPage } from "@/components/admin/admin-page";
import { mayEdit } from "@/lib/admin/forms";
import { requireRow } from "@/lib/admin/read";
import { refusalFor } from "@/lib/auth/policy";
import { paramOf, queryOf } from "@/lib/http/route-props";
import { loadResource, type Props } from "../../load";
import { RecordForm } from "../../record-form";

export { resourceMetadata as generateMetadata } from "../../load";

export default adminPage(async (view, props: Props) => {
  const resource = await loadResource(view, props);
  const row = await requireRow(view, resource, await paramOf(props, "id"));
  if (!(await mayEdit(view, resource, row))) throw refusalFor(view.actor);
  return <RecordForm view={view} resource={resource} row={row} query={await queryOf(props)} />;
});
