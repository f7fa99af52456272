import { startBalancer } from './balancer.js';
import { launchMesh, QUICK_KEYS, replicasOf, stopClean } from './installation.js';

export default async function setup(project) {
  const { installation, stop } = await launchMesh(2, QUICK_KEYS);
  const replicas = replicasOf(installation);
  const gatewayPorts = replicas
    .filter(({ service }) => service === 'gateway')
    .map(({ url }) => Number(new URL(url).port));
  const balancer = await startBalancer(gatewayPorts);
  const metricsUrls = replicas.map(({ metricsUrl }) => metricsUrl);
  project.provide('installation', { ...installation, mode: 'mesh', port: balancer.port, gatewayPorts, metricsUrls });
  return async () => {
    balancer.stop();
    await stopClean({ installation, stop });
  };
}
