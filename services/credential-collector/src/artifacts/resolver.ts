import { Injectable } from '@nestjs/common';
import { BackChannel, ConfigReader, localEntityId } from '#config';
import { AssertionGenerator, type RelyingPartnership, signing, type Site } from '#contracts';
import { type Artifact, CODECS, newMessageId, Refusal, type UnverifiedResponse } from '#protocols';
import { Bus } from '#runtime';

/** Fetches the response that an artifact stands for. It then goes through the same checks as one that was posted. */
@Injectable()
export class Resolver {
  constructor(
    private readonly bus: Bus,
    private readonly config: ConfigReader,
    private readonly backChannel: BackChannel,
  ) {}

  async resolve(site: Site, partnership: RelyingPartnership, artifact: Artifact): Promise<UnverifiedResponse> {
    const { artifacts } = CODECS[partnership.protocol];
    if (!artifacts) throw new Error(`${partnership.protocol} has no artifacts`);
    const url = serviceFor(partnership, artifact);
    const request = { id: newMessageId(), issuer: localEntityId(site, partnership), url, artifact: artifact.text };
    const xml = await (partnership.outgoing.auth === 'signature'
      ? this.bus.call(AssertionGenerator.resolveRequest, signing(partnership, request))
      : artifacts.writeResolveRequest(request, undefined, Date.now()));

    const { outgoing } = partnership;
    const secret = outgoing.auth === 'signature' ? undefined : await this.config.backChannelSecret(partnership);
    const context = {
      requestId: request.id,
      trustsConnection: partnership.allowUnsignedArtifactReply && new URL(url).protocol === 'https:',
    };
    return this.backChannel.exchange(outgoing, url, xml, (body) => artifacts.readResolution(body, context), secret);
  }
}

function serviceFor({ partner }: RelyingPartnership, { endpointIndex }: Artifact): string {
  const services = partner.artifactResolutionServices;
  const service =
    services.find(({ index }) => index === (endpointIndex ?? index)) ??
    services.find(({ index }) => index === undefined);
  if (service) return service.url;
  throw new Refusal('artifact-unknown', {
    expected: `an endpoint index among ${services.map(({ index }) => index).join(', ')}`,
    found: String(endpointIndex),
    fix: "Apply the partner's current metadata, or add the service to partner.artifactResolutionServices.",
  });
}
