import { deliveryRequest, newTakesOf } from '../../../shared/api/deliveries.ts';
import { checkWords } from '../../takes/check-words.ts';
import { addDelivery } from '../../team/deliveries/add-delivery.ts';
import { call } from './call.ts';

export const deliveryCalls = {
  'deliveries.add': call(deliveryRequest, ({ jobs, project, author }, request) =>
    jobs.start(request.dryRun ? 'Matching files to lines' : 'Adding the takes', async (job) => {
      const files = await addDelivery(project, { ...request, author }, job);
      const added = newTakesOf(files);
      // A job of its own, so that the takes can be reviewed meanwhile.
      if (added.length > 0 && !job.signal.aborted)
        jobs.start('Listening for wrong lines', (check) => checkWords(project, added, check));
      return files;
    }),
  ),
};
