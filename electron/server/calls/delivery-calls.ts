import { deliveryRequest } from '../../../shared/api/deliveries.ts';
import { addDelivery } from '../../team/deliveries/add-delivery.ts';
import { call } from './call.ts';

export const deliveryCalls = {
  'deliveries.add': call(deliveryRequest, ({ jobs, project, author }, request) =>
    jobs.start(request.dryRun ? 'Matching files to lines' : 'Adding the takes', (job) =>
      addDelivery(project, { ...request, author }, job),
    ),
  ),
};
