import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SchemaTable } from "@/components/api/schema-table";
import { Shell } from "@/components/site/shell";
import { Section, Title } from "@/components/ui/heading";
import { openApiDocument, type DescribedOperation } from "@/lib/api/openapi";
import { paths } from "@/lib/paths";
import { currentSettings } from "@/lib/site/current-settings";

export const metadata: Metadata = { title: "API reference" };

function operation(
  method: string,
  path: string,
  { operationId, summary, security, parameters, requestBody, responses }: DescribedOperation,
): ReactNode {
  const query = parameters.filter((parameter) => parameter.in === "query");
  const [status, success] = Object.entries(responses)[0] ?? [];
  return (
    <details key={operationId} id={operationId} className="border-b border-line">
      <summary className="py-2.5 text-sm">
        <code className="font-semibold">
          <span className="text-accent">{method.toUpperCase()}</span> {path}
        </code>{" "}
        <span className="ms-2 text-muted">{summary.replaceAll("`", "")}</span>
      </summary>
      <div className="grid grid-cols-1 gap-2 ps-4 pb-4 text-sm">
        <p>
          {security.length > 0 && "Needs a token. "}Answers {status}. {success?.description}
        </p>
        {requestBody && <h3 className="eyebrow mt-2">JSON body</h3>}
        {requestBody && <SchemaTable schema={requestBody.content["application/json"].schema} />}
        {query.length > 0 && <h3 className="eyebrow mt-2">Query</h3>}
        <SchemaTable
          schema={{
            properties: Object.fromEntries(
              query.map(({ name, schema, description }) => [name, { ...schema, description }]),
            ),
          }}
        />
      </div>
    </details>
  );
}

export default async function ApiReference(): Promise<ReactNode> {
  const { info, paths: operations, components } = openApiDocument((await currentSettings()).name);
  const lead = (
    <>
      {info.description} Create one{" "}
      <a href={paths.apiTokens()} className="link">
        on your profile
      </a>
      , and send it as <code className="text-sm">Authorization: Bearer</code>.
    </>
  );
  return (
    <Shell>
      <Title
        lead={lead}
        actions={
          <a href={paths.openApi()} className="button">
            OpenAPI document
          </a>
        }
      >
        API reference
      </Title>
      <div className="grid grid-cols-1 gap-8">
        <Section title="Operations">
          {Object.entries(operations).flatMap(([path, methods]) =>
            Object.entries(methods).map(([method, described]) =>
              operation(method, path, described),
            ),
          )}
        </Section>
        {Object.entries(components.schemas).map(([name, schema]) => (
          <Section key={name} title={name}>
            <SchemaTable schema={schema} />
          </Section>
        ))}
      </div>
    </Shell>
  );
}
